import type { ChatEvent } from '@repartee/shared/bot/event';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import type { TurnResult } from '@repartee/shared/dialogue/turn-result';
import { reportFailure } from '../../base/log/failures';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { noteTurn } from '../language/to-teach';
import { createPorts, type TurnOptions } from './ports';
import { traceTurn } from './tracing/trace-turn';

/** One turn of a bot's last good version, with its real services. */
export async function takeTurn(
  runtime: BotRuntime,
  state: DialogueState,
  event: ChatEvent,
  options: TurnOptions = {},
): Promise<TurnResult> {
  const result = await traceTurn({ runtime, event }, createPorts(runtime, options), (ports) =>
    runTurn(options.bot ?? runtime.requireBot(), state, event, ports),
  );
  // The turn has happened, whether or not the inbox can be written.
  await noteTurn(runtime, event, result).catch(reportFailure);
  return result;
}
