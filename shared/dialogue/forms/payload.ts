/** What the payload of each of a form's buttons starts with. */
export const FORM_PAYLOAD = '_form.';

export function isFormPayload(payload: string | undefined): boolean {
  return payload?.startsWith(FORM_PAYLOAD) === true;
}

export const sendAgainPayload = (id: number): string => `${FORM_PAYLOAD}again.${id}`;
