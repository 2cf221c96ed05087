import { readAction } from '../../bot/actions/table';
import { type Bookmark, findBookmark } from '../../bot/bookmark';
import { type Bot, findYamlFile } from '../../bot/bot';
import { valueAt, within } from '../../bot/path';
import type { Place } from '../../bot/problem';
import { ReparteeError } from '../../errors';
import { repeatFrom } from '../actions/logic';
import type { Frame } from '../frame';
import { carryOut } from '../moves';
import { resumeStory } from '../stories/run-story';
import { storyNamed } from '../stories/select';
import { type Leftover, orLeave, type Spot } from '../waiting';

/** Whether this version of the bot still has the work. */
export function isStillThere(bot: Bot, leftover: Leftover): boolean {
  if (leftover.kind === 'story') return storyNamed(bot, leftover.name) !== undefined;
  if (leftover.kind === 'move') return bot.contexts.has(leftover.move.route ?? bot.start);
  return findBookmark(bot, leftover.spot.bookmark) !== undefined;
}

export function placeOf(bot: Bot, bookmark: Bookmark): { place: Place; raw: unknown } {
  const found = findBookmark(bot, bookmark);
  if (!found) throw new ReparteeError('invalid_action', 'The actions that were waiting have been removed.');
  return found;
}

/** The frame as it was at the spot, standing at another place. */
export function frameAt(frame: Frame, { route, handler, locals, toGroup }: Spot, place: Place): Frame {
  const { bot, startContext } = frame.run;
  const context = bot.contexts.get(route) ?? startContext;
  const handling = bot.contexts.get(handler) ?? context;
  const pass = { context: handling, chain: [handling.route], handedOver: false };
  // The limit on nested scripts is that of one turn, so a loop through a question can go on.
  return frame.with({ pass, context, place, locals, scripts: [], toGroup });
}

/** Does the work that waited for a form. If it comes to another form, the rest waits for that one. */
export async function runLeftovers(from: Frame, leftovers: readonly Leftover[]): Promise<void> {
  const frame = from.with({ signals: { continued: false, ended: false } });
  for (const [index, leftover] of leftovers.entries()) {
    await orLeave(
      () => runLeftover(frame, leftover),
      () => leftovers.slice(index + 1).filter((later) => hasWorkLeft(frame, later)),
    );
  }
}

/** Without this, a loop through a question would add its finished lists to the state at every round. */
function hasWorkLeft({ run, at }: Frame, leftover: Leftover): boolean {
  if (leftover.kind === 'story') return !at.signals.ended;
  if (leftover.kind !== 'list') return true;
  const { list, next } = restOfList(run.bot, placeOf(run.bot, leftover.spot.bookmark).place);
  return next < list.length;
}

/** The list that holds an action, and the position of the action after it. */
function restOfList(bot: Bot, { file, path }: Place): { listPlace: Place; list: unknown[]; next: number } {
  const listPlace = { file, path: path.slice(0, -1) };
  const list = valueAt(findYamlFile(bot, file)?.raw, listPlace.path);
  return { listPlace, list: Array.isArray(list) ? list : [], next: Number(path.at(-1)) + 1 };
}

function runLeftover(frame: Frame, leftover: Leftover): Promise<void> | undefined {
  if (leftover.kind === 'move') return carryOut(frame, leftover.move);
  if (leftover.kind === 'story') return frame.at.signals.ended ? undefined : resumeStory(frame, leftover);
  const { bot } = frame.run;
  const { spot } = leftover;
  const { place, raw } = placeOf(bot, spot.bookmark);
  if (leftover.kind === 'each') {
    const action = readAction(raw);
    if (action?.kind !== 'each') return undefined;
    return repeatFrom(
      frameAt(frame, spot, within(place, 'each')),
      action.options,
      leftover.items,
      leftover.next,
    );
  }
  const { listPlace, list, next } = restOfList(bot, place);
  return frameAt(frame, spot, listPlace).runActionsFrom(next, list, []);
}
