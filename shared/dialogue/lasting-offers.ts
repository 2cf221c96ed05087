import { choicesOf, type Reply } from '../bot/reply';
import { isFormPayload } from './forms/payload';
import { readMeant } from './meant';
import { offeredPayload, originalPayload } from './offers';
import type { TurnRun } from './run';
import type { DialogueState } from './state';
import { readAnswer } from './waiting-agent';

type Offers = DialogueState['offers'];

/** A bare number is too likely to mean something else later, and the bot's own questions have closed by then. */
function endsWithItsQuestion([title, payload]: [string, string]): boolean {
  const isOwn =
    isFormPayload(payload) || readAnswer(payload) !== undefined || readMeant(payload) !== undefined;
  return /^\d+$/.test(title) || isOwn;
}

function wasUsed({ event, isTimed }: TurnRun, before: DialogueState): boolean {
  if (isTimed) return false;
  const clicked = event.payload
    ? originalPayload(before, event.payload)
    : offeredPayload(before, event.text ?? '');
  return clicked !== undefined && Object.values(before.offers).includes(clicked);
}

/** The titles that can be typed after a turn. Under `until_replaced`, they are those of the latest buttons. */
export function offersAfter(run: TurnRun, before: DialogueState, replies: readonly Reply[]): Offers {
  const { state, bot } = run;
  if (bot.settings.typed_postbacks !== 'until_replaced') return state.offers;
  const shown = replies.flatMap(choicesOf).filter(({ url }) => !url);
  if (shown.length > 0) {
    const payloads = new Set(shown.map(({ payload, title }) => originalPayload(state, payload ?? title)));
    const isCurrent = ([title, payload]: [string, string]) =>
      payloads.has(payload) || before.offers[title] !== payload;
    return Object.fromEntries(Object.entries(state.offers).filter(isCurrent));
  }
  const lasting = wasUsed(run, before)
    ? []
    : Object.entries(before.offers).filter((one) => !endsWithItsQuestion(one));
  return { ...Object.fromEntries(lasting), ...state.offers };
}
