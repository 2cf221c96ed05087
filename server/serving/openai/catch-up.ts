import { MAX_MESSAGE_LENGTH } from '@repartee/shared/bot/event';
import type { Reply } from '@repartee/shared/bot/reply';
import { runners } from '@repartee/shared/dialogue/actions/table';
import type { Runners } from '@repartee/shared/dialogue/frame';
import { historyWith } from '@repartee/shared/dialogue/history';
import { settle } from '@repartee/shared/dialogue/settle';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { createPorts } from '../../services/turns/ports';
import { readClick } from './buttons';
import type { Exchange } from './request';

const MAX_EXCHANGES = 50;

/** Where a conversation stands: its state, and the last answer, whose buttons the next message may choose. */
export interface ChatSnapshot {
  state: DialogueState;
  replies: Reply[];
}

const skip = (): void => {};

// Skipped, and not failed, so that the rest of their blocks still runs.
const withoutModels: Runners = {
  ...runners,
  ...{ assistant: skip, agent: skip, generate: skip, classify: skip, extract: skip, code_fixer: skip },
};

/** Plays messages that this server has no record of, to find where they lead. Nothing outside is called or stored. */
export async function catchUp(
  runtime: BotRuntime,
  from: ChatSnapshot,
  exchanges: readonly Exchange[],
): Promise<ChatSnapshot> {
  const bot = runtime.requireBot();
  const { now, random, understand, sandbox, knowledge, localModels } = createPorts(runtime);
  const ports = { now, random, understand, sandbox, knowledge, localModels };
  let standing = from;
  for (const { said, answer } of exchanges.slice(-MAX_EXCHANGES)) {
    const text = said.text?.slice(0, MAX_MESSAGE_LENGTH);
    const before = settle(bot, standing.state, readClick({ ...said, text }, standing.replies).event);
    // A request may be a check, as of a PIN. Anyone can write a history, so a turn that needs one counts for nothing.
    let needsRequest = false;
    const http = (): void => {
      needsRequest = true;
    };
    const { state, turn } = await runTurn(bot, before.state, before.event, ports, { ...withoutModels, http });
    const reached = needsRequest ? standing : { state, replies: turn.replies };
    // Prompts must see what the client saw.
    const history = historyWith(standing.state.history, text ?? '', answer, bot.settings.history_messages);
    standing = { ...reached, state: { ...reached.state, history } };
    // A long history must not hold up other visitors.
    await new Promise(setImmediate);
  }
  return standing;
}
