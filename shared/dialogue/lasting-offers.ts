import { readIntentPayload } from '../bot/intent-payload';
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

const MOST_EARLIER = 40;

/** Whether a button only leads somewhere. One that carries a value has a title that may be an answer too. */
export function isSignpost(title: string, payload: string): boolean {
  const carriesValue = /[:?]/.test(payload) || readIntentPayload(payload);
  return !carriesValue && !endsWithItsQuestion([title, payload]);
}

/** Keeps the titles that a visitor may still type to get somewhere else from a form. */
export function rememberOffers({ state, bot }: TurnRun): void {
  if (bot.settings.typed_postbacks !== 'until_replaced') return;
  const fresh = Object.entries(state.offers).filter(
    ([title, payload]) => isSignpost(title, payload) && !state.rowTitles?.includes(title),
  );
  if (fresh.length === 0) return;
  const all = Object.entries({ ...state.earlierOffers, ...Object.fromEntries(fresh) });
  // The first are those of the main menu, so they stay.
  const kept = all.filter((_, at) => at < MOST_EARLIER / 2 || at >= all.length - MOST_EARLIER / 2);
  state.earlierOffers = Object.fromEntries(kept);
}
