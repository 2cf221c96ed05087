import type { CutReason } from '../bot/reply';
import type { ChatResult } from './port';

export const cutNotes: Record<CutReason, string> = {
  length: 'The reply was cut off at its limit of tokens.',
  filtered: "The model refused, or the provider's content filter ended the reply.",
};

/** Most providers give a refusal a finish of its own. Open models only say so. */
const REFUSAL = new RegExp(
  `^[^{[]{0,60}(?:${[
    "I(?: can['’]?t| cannot| won['’]t| will not|(?:['’]m| am) (?:unable|not able) to) (?:help|assist|comply|fulfil|do that)",
    "je ne (?:peux|suis) pas (?:en mesure de )?(?:vous |t['’])?aider",
    'no puedo ayudar',
    '(?:ich kann|kann ich) [\\p{L} ]{0,30}nicht (?:weiter)?helfen',
    'non posso aiutar',
    'não posso (?:te )?ajudar',
    '(?:ik kan|kan ik) [\\p{L} ]{0,30}niet (?:mee )?helpen',
  ].join('|')})[^{[]*$`,
  'iu',
);

/** Why a reply is not whole, if it is not. */
export function cutOf({ finish }: Pick<ChatResult, 'finish'>): CutReason | undefined {
  return finish === 'length' || finish === 'filtered' ? finish : undefined;
}

export function isRefusal({ finish, text, toolCalls }: ChatResult): boolean {
  return finish === 'filtered' || (toolCalls.length === 0 && REFUSAL.test(text));
}
