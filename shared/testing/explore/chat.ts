import type { Action } from '../../bot/actions/table';
import type { Bot } from '../../bot/bot';
import { startsWith } from '../../bot/path';
import type { Place } from '../../bot/problem';
import { type Choice, choicesOf } from '../../bot/reply';
import type { Expectations } from '../../bot/schema/test-file';
import { actionAt, usesOf } from '../../bot/uses';
import { cachedBy } from '../../cache';
import { clip } from '../../channels/split-text';
import { isSame } from '../../dialogue/difference';
import { wordsOf } from '../../dialogue/outcome';
import type { RecordedTurn } from '../../dialogue/recorded-turn';
import type { TraceStep } from '../../dialogue/trace';
import type { Json } from '../../json';
import { oneLine } from '../../text/wording';
import { placeKey } from '../tally';

/** A visitor's conversation so far. */
export interface Chat {
  turns: RecordedTurn[];
  /** Before the first turn, it is the opening of a chat that has no welcome. */
  last: RecordedTurn;
  /** Set once the bot has read something that was made up, after which a silence or an error proves nothing. */
  isGuess: boolean;
}

const LONGEST_QUOTE = 70;

export const quoted = (text: string): string => `“${clip(oneLine(text), LONGEST_QUOTE)}”`;

export const wordsIn = ({ last }: Chat): string => wordsOf(last.turn.replies);

/** The last thing that the bot said, which is its question if it asked one. */
export const lastWords = ({ last }: Chat): string =>
  last.turn.replies.findLast(({ text }) => text)?.text ?? '';

/** The buttons that send something to the bot. */
export function buttonsIn({ turn }: RecordedTurn): Choice[] {
  return turn.replies.flatMap(choicesOf).filter(({ url }) => !url);
}

export const press = ({ title, payload }: Choice) => (payload ? { payload } : { text: title });

/** What the visitor did last, as in `says “no”`. */
export function lastMove({ turns, last: { event } }: Chat): string {
  if (event.text !== undefined) return `says ${quoted(event.text)}`;
  if (event.payload === undefined)
    return event.open ? 'opens the chat' : event.wait === undefined ? 'sends something' : 'waits';
  const button = turns.flatMap(buttonsIn).findLast(({ payload }) => payload === event.payload);
  return `presses ${quoted(button?.title ?? event.payload)}`;
}

/** Whether two moves from one place came to the same thing. */
export function endAlike(a: Chat, b: Chat): boolean {
  const ending = (chat: Chat) => [wordsIn(chat), chat.last.turn.route, chat.last.turn.vars];
  return isSame(ending(a), ending(b));
}

/** The block or story that took the message. */
export function takerOf({ turn }: RecordedTurn): TraceStep | undefined {
  return turn.trace.findLast(
    ({ outcome, trigger }) =>
      outcome === 'matched' && trigger !== 'before_anything' && trigger !== 'after_all',
  );
}

export function holds(outer: Place, inner: Place): boolean {
  return (
    outer.file === inner.file && outer.path.length < inner.path.length && startsWith(inner.path, outer.path)
  );
}

const actionsByPlace = cachedBy(
  (bot: Bot) => new Map(usesOf(bot).flatMap((use) => (actionAt(use) ? [[placeKey(use.place), use]] : []))),
);

/** The actions that ran in a turn, in order. */
export function actionsRun(bot: Bot, { turn }: RecordedTurn): (Action & { place: Place })[] {
  return turn.trace.flatMap(({ kind, place }) => {
    const use = kind === 'action' && place ? actionsByPlace(bot).get(placeKey(place)) : undefined;
    const action = use && actionAt(use);
    return action ? [{ ...action, place: use.place }] : [];
  });
}

export const anotherReply = (chat: Chat): Expectations => ({ not_equals: wordsIn(chat) }) as Expectations;

export function anotherValue(path: string, value: Json): Expectations {
  return { not_expression: `${path} == ${JSON.stringify(value)}` } as Expectations;
}

export function variablePath(name: string): string {
  return /^[a-z_]\w*$/i.test(name) ? `vars.${name}` : `vars[${JSON.stringify(name)}]`;
}
