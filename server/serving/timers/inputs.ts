import { resolveScript } from '@repartee/shared/bot/routes';
import { readMoment } from '@repartee/shared/dialogue/time/moment';
import { withScheduled } from '@repartee/shared/dialogue/time/schedule';
import type { Scheduled } from '@repartee/shared/dialogue/time/state';
import { ReparteeError } from '@repartee/shared/errors';
import { type InputContext, type InputResult, Refusal } from '../queue/handler';
import type { CancelInput, SendInput } from '../queue/inputs';
import { runLiveTurn } from '../queue/live-turn';
import { patchBetween, patched } from '../queue/state-patch';

/** Fires what is due. That is struck from the state in the same commit, so a second tick finds nothing. */
export async function handleTick(_: object, context: InputContext): Promise<InputResult> {
  const result = await runLiveTurn(context, { wait: 0 });
  return result.entry.turn?.trace.length ? result : { state: result.state };
}

/** A message from the bot's owner. It is scheduled like any other, and fired at once if its time has come. */
export async function handleSend(input: SendInput, context: InputContext): Promise<InputResult> {
  const message = messageOf(input, context);
  const state = refusing(() => withScheduled(context.state, message));
  if (state.handoff || message.time > context.now.getTime()) return { state };
  const result = await runLiveTurn({ ...context, state }, { wait: 0 });
  const { turn } = result.entry;
  if (turn) turn.adjusted = patchBetween(context.state, patched(state, turn.adjusted));
  return result;
}

function messageOf({ id, tag, content, time = 0 }: SendInput, { runtime, now }: InputContext): Scheduled {
  const bot = runtime.requireBot();
  if ('script' in content && !resolveScript(bot, '', content.script)) {
    throw new Refusal(
      'unknown_script',
      `The live release has no reply script "${content.script}". Name one as context/name.`,
    );
  }
  const moment = refusing(() => readMoment(time, { now, timeZone: bot.settings.time_zone }));
  return { id, tag, content, time: moment, interrupt: true };
}

function refusing<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ReparteeError ? new Refusal(error.code, error.message) : error;
  }
}

export function handleCancel({ id, tag, sequence }: CancelInput, { state }: InputContext): InputResult {
  const scheduled = state.scheduled.filter((message) => message.id !== id && message.tag !== tag);
  const running = Object.entries(state.sequences).filter(
    ([route, { name }]) => `${route}/${name}` !== sequence,
  );
  return { state: { ...state, scheduled, sequences: Object.fromEntries(running) } };
}
