import type { timeActions } from '../../bot/actions/time';
import { choicesOf } from '../../bot/reply';
import { resolveSequence, type Sequence, sequenceOwner } from '../../bot/sequences';
import { ReparteeError } from '../../errors';
import { ownValue } from '../../json';
import { counted } from '../../text/wording';
import type { Frame, Runners } from '../frame';
import { timeLimits } from '../limits';
import { withdrawOffers } from '../offers';
import { describeMoment, readMoment } from '../time/moment';
import { withScheduled } from '../time/schedule';

function momentOf(frame: Frame, time: number | string): { time: number; shown: string } {
  const { now, bot } = frame.run;
  const timeZone = bot.settings.time_zone;
  const moment = readMoment(frame.value(time), { now, timeZone });
  return { time: moment, shown: describeMoment(moment, timeZone) };
}

function sequenceNamed(frame: Frame, spelled: string): Sequence {
  const name = frame.text(spelled);
  const { route } = frame.at.context;
  const sequence = resolveSequence(frame.run.bot, route, name);
  if (sequence) return sequence;
  throw new ReparteeError(
    'unknown_sequence',
    `There is no sequence "${name}" in ${route}. Name one of another context as context/name.`,
  );
}

export const timeRunners: Runners<keyof typeof timeActions> = {
  scheduled(options, frame) {
    const { run, at } = frame;
    const { time, shown } = momentOf(frame, options.time);
    const replies = [...run.queue.splice(0), ...at.queue.splice(0)];
    if (replies.length === 0) return frame.note('no reply comes before it, so nothing is scheduled');
    const tag = frame.optionalText(options.tag) ?? null;
    const content = { replies, offers: withdrawOffers(run.state, replies.flatMap(choicesOf)) };
    const id = `#${++run.state.scheduledCount}`;
    const message = { id, time, tag, interrupt: options.interrupt, content };
    run.state.scheduled = withScheduled(run.state, message).scheduled;
    frame.note(`${counted(replies.length, 'message')} for ${shown}${tag === null ? '' : `, tagged ${tag}`}`);
  },

  reschedule(options, frame) {
    const tag = frame.text(options.tag);
    const { time, shown } = momentOf(frame, options.time);
    const tagged = frame.run.state.scheduled.filter((message) => message.tag === tag);
    for (const message of tagged) message.time = time;
    frame.note(tagged.length > 0 ? `${tag} is now for ${shown}` : `nothing is tagged ${tag}`);
  },

  cancel_scheduled(options, frame) {
    const { state } = frame.run;
    const tag = options.tag === undefined ? undefined : frame.text(options.tag);
    const cancelled = state.scheduled.filter((message) => tag === undefined || message.tag === tag);
    state.scheduled = state.scheduled.filter((message) => !cancelled.includes(message));
    frame.note(`${counted(cancelled.length, 'message')} cancelled`);
  },

  start_sequence(options, frame) {
    const { state, now, isTimed } = frame.run;
    const { id, name, context, steps } = sequenceNamed(frame, options.sequence);
    const running = ownValue(state.sequences, context.route);
    if (running?.name === name) return frame.note(`${id} is running already`);
    // Sequences may start one another in a circle, which must not spin.
    const delay = isTimed ? Math.max(timeLimits.secondsBetweenSequences - (steps[0]?.after ?? 0), 0) : 0;
    const started = { name, startedAt: now.getTime() + Math.round(delay * 1000), last: null };
    state.sequences = { ...state.sequences, [context.route]: started };
    frame.note(running ? `${id}, in place of ${running.name}` : id);
  },

  stop_sequence(options, frame) {
    const { state } = frame.run;
    const named = options.sequence === undefined ? undefined : sequenceNamed(frame, options.sequence);
    const { route } = named?.context ?? sequenceOwner(frame.at.context) ?? frame.at.context;
    const running = ownValue(state.sequences, route);
    if (!running || (named && named.name !== running.name))
      return frame.note(named ? `${named.id} is not running` : `none is running in ${route}`);
    delete state.sequences[route];
    frame.note(`${route}/${running.name}`);
  },
};
