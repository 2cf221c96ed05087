import { formatChoice, parseChoice } from '../bot/payload';

/** A visitor's answer to "Did you mean". */
export interface Meant {
  /** The message that the bot was unsure of. */
  text: string;
  /** Null for none of those offered. */
  intent: string | null;
  /** The context that is to handle the message now. */
  route: string;
}

const ACTION = 'did_you_mean';

/** The payload holds all that it needs, so that the button still works much later. */
export function meantPayload({ text, intent, route }: Meant): string {
  return formatChoice({ intent: ACTION, params: { _intent: intent ?? '', _route: route, _nlp: text } });
}

export function readMeant(payload: string): Meant | undefined {
  const choice = parseChoice(payload);
  const { _intent: intent, _route: route, _nlp: text } = choice?.intent === ACTION ? choice.params : {};
  if (typeof intent !== 'string' || typeof route !== 'string' || typeof text !== 'string') return undefined;
  return { text, intent: intent || null, route };
}
