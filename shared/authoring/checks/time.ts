import type { Bot } from '../../bot/bot';
import { within } from '../../bot/path';
import type { Problem } from '../../bot/problem';
import { splitKind } from '../../bot/schema/kinds';
import { resolveSequence, sequencesOf } from '../../bot/sequences';
import { nearest } from '../../bot/suggest';
import { actionAt, isTemplated, type Use, usesOf } from '../../bot/uses';
import { readMoment } from '../../dialogue/time/moment';
import { messageOf } from '../../errors';
import { readDuration } from '../../text/duration';
import { problemAt, replacement } from './finding';

/** Why a time cannot be read. Whether a date is too far away depends on the day on which it is used. */
function timeFault({ shape, value }: Use): string | undefined {
  const isSpan = readDuration(value) !== undefined;
  if (shape.widget === 'duration' && !isSpan)
    return `${JSON.stringify(value)} is not a span of time. Write seconds (60), or 20 min, 3 h or 2 days.`;
  if (shape.widget !== 'time' || isTemplated(String(value))) return undefined;
  try {
    readMoment(value, { now: new Date('9999-01-01'), timeZone: 'UTC' });
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function unreadableTimes(bot: Bot): Problem[] {
  return usesOf(bot).flatMap((use) => {
    const fault = timeFault(use);
    return fault ? [problemAt(bot, use.place, 'error', 'invalid_time', fault)] : [];
  });
}

function idleSequences(bot: Bot): Problem[] {
  const starts = usesOf(bot).filter(({ shape, action }) => shape.refers && action === 'start_sequence');
  const isComputed = starts.some(({ value }) => isTemplated(String(value)));
  const started = starts.map(({ route, value }) => resolveSequence(bot, route ?? bot.start, String(value)));
  return sequencesOf(bot).flatMap((sequence) => {
    const { name, place, context } = sequence;
    if (context.data.sequences?.[name]?.length === 0)
      return [problemAt(bot, place, 'warning', 'unfinished', `The sequence ${name} has no steps yet.`)];
    if (isComputed || started.includes(sequence)) return [];
    const message = `Nothing starts the sequence ${name}. Add "Start a sequence" to a block.`;
    return [problemAt(bot, sequence.steps[0]?.place ?? place, 'warning', 'unused_sequence', message)];
  });
}

/** People expect `scheduled` to hold back what follows it. */
function earlyScheduling(bot: Bot): Problem[] {
  const message = 'This holds back the replies before it, and here there are none. Move it below them.';
  return usesOf(bot).flatMap(({ shape, value, place, action }) => {
    const isRow = shape.widget === 'actions' && action === undefined && Array.isArray(value);
    return isRow && value.length > 1 && splitKind(value[0])?.name === 'scheduled'
      ? [problemAt(bot, within(place, 0), 'warning', 'nothing_scheduled', message)]
      : [];
  });
}

/** The API tags messages too, so only a tag that is nearly one of the bot's own is doubted. */
function misspeltTags(bot: Bot): Problem[] {
  const tags = usesOf(bot).flatMap((use) => {
    const action = actionAt(use);
    return action?.kind === 'scheduled' ? (action.options.tag ?? []) : [];
  });
  return usesOf(bot).flatMap(({ shape, value, action, place }) => {
    const isTag = shape.widget === 'template' && (action === 'reschedule' || action === 'cancel_scheduled');
    if (!isTag || typeof value !== 'string' || isTemplated(value) || tags.includes(value)) return [];
    const meant = nearest(value, tags);
    if (!meant) return [];
    const message = `No message is scheduled with the tag "${value}". Did you mean "${meant}"?`;
    return [problemAt(bot, place, 'warning', 'unknown_tag', message, replacement(place, meant))];
  });
}

export function checkTime(bot: Bot): Problem[] {
  return [unreadableTimes, idleSequences, earlyScheduling, misspeltTags].flatMap((check) => check(bot));
}
