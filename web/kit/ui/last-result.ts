// The tab's storage holds about five million characters, and unsaved edits need it more.
const MAX_CHARACTERS = 1_000_000;

const keyOf = (kind: string): string => `repartee.result.${kind}`;

/** The latest result of a kind that this tab measured, by what it is a result of. */
export function lastResult<Result>(kind: string): Record<string, Result> {
  return JSON.parse(sessionStorage.getItem(keyOf(kind)) ?? '{}');
}

/** Lets a result outlast a reload, if there is room for it. */
export function keepResult(kind: string, subject: string, result: object): void {
  const text = JSON.stringify({ [subject]: result });
  sessionStorage.removeItem(keyOf(kind));
  try {
    if (text.length <= MAX_CHARACTERS) sessionStorage.setItem(keyOf(kind), text);
  } catch {
    // The storage is full, so the result lasts only until the page is reloaded.
  }
}
