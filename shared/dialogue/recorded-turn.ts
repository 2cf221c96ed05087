import type { Bot } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import { turnRandom } from '../random/seeded';
import type { CallRecorder, Miss } from './call-recorder';
import type { Ports } from './ports';
import type { Recording } from './recording';
import type { DialogueState } from './state';
import { runTurn } from './turn';
import type { Turn } from './turn-result';

/** A version of a bot, such as the draft or a release, with the ports that its turns run on. */
export interface RunnableBot {
  bot: Bot;
  ports: Ports;
  /** Awaited before each turn, so that a long run leaves room for other work. */
  pause?(): Promise<void>;
}

/** All that a turn starts from. */
export interface TurnInput {
  event: ChatEvent;
  before: DialogueState;
  now: string;
  /** It fixes the turn's random choices. A test gives each turn the next number. */
  seed: number;
}

/** One turn, with all that is needed to play it again. */
export interface RecordedTurn extends TurnInput {
  after: DialogueState;
  turn: Turn;
  recording: Recording;
  misses: Miss[];
}

/** Runs one turn and records it. A turn that is stopped is recorded too, with what it had said by then. */
export async function recordTurn(
  { bot, ports }: RunnableBot,
  recorder: CallRecorder,
  input: TurnInput,
): Promise<RecordedTurn> {
  const { state, turn } = await runTurn(bot, input.before, input.event, {
    ...recorder.wrap(ports),
    now: () => new Date(input.now),
    random: turnRandom(input.seed),
  });
  const { event, before, now, seed } = input;
  return { event, before, now, seed, after: state, turn, ...recorder.drain() };
}

/** Records one turn of a longer run, and throws if the run was stopped meanwhile. */
export async function recordTurnUnlessStopped(
  runnable: RunnableBot,
  recorder: CallRecorder,
  input: TurnInput,
): Promise<RecordedTurn> {
  await runnable.pause?.();
  const recorded = await recordTurn(runnable, recorder, input);
  runnable.ports.signal?.throwIfAborted();
  return recorded;
}
