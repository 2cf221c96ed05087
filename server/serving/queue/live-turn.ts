import { randomInt } from 'node:crypto';
import type { ChatEvent } from '@repartee/shared/bot/event';
import { isMessaging } from '@repartee/shared/bot/platforms/table';
import { CallRecorder } from '@repartee/shared/dialogue/call-recorder';
import { factsOf } from '@repartee/shared/dialogue/facts';
import { recordTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { RecordedCall } from '@repartee/shared/dialogue/recording';
import { settle } from '@repartee/shared/dialogue/settle';
import { withoutRepeating } from '@repartee/shared/testing/without-repeating';
import { missesOf } from '../../services/language/misses';
import { forgetConversation } from '../../services/memory/retention';
import { keepMemory, recallMemory } from '../../services/memory/turns';
import { createPorts } from '../../services/turns/ports';
import { traceTurn } from '../../services/turns/tracing/trace-turn';
import type { InputContext, InputResult } from './handler';
import { patchBetween } from './state-patch';

/** Runs the engine on the person's stored memory, and records the turn so that it can be played again. */
export async function runLiveTurn(
  context: InputContext,
  sent: ChatEvent,
  calledBefore?: RecordedCall[],
): Promise<InputResult & Required<Pick<InputResult, 'entry'>>> {
  const { runtime, chat, state, emit, signal, onAct } = context;
  const bot = runtime.requireBot();
  const { state: settled, event } = settle(bot, state, sent);
  const before = await recallMemory(runtime, settled, event);
  const turnInput = { event, before, now: context.now.toISOString(), seed: randomInt(2 ** 31) };
  const turnId = `${chat.id} ${chat.applied + 1}`;
  const recorded = await traceTurn(
    { runtime, event, chat },
    createPorts(runtime, { emit, wholeReplies: isMessaging(chat.channel), signal, turnId, onAct }),
    (own) => {
      const ports = calledBefore ? withoutRepeating(own, calledBefore) : own;
      return recordTurn({ bot, ports }, new CallRecorder('all'), turnInput);
    },
  );
  const result = { state: recorded.after, turn: recorded.turn };
  const { replies, vars: _, ...turn } = recorded.turn;
  const { recording } = recorded;
  const wasOutside = recording.calls.length > 0 || Object.keys(recording.models).length > 0;
  let announceMemory: (() => void) | undefined;
  return {
    state: recorded.after,
    facts: factsOf(recorded),
    entry: {
      event,
      replies,
      turn: {
        now: turnInput.now,
        seed: turnInput.seed,
        recording: wasOutside ? recording : undefined,
        adjusted: patchBetween(state, before),
        ...turn,
      },
    },
    async alongside(transaction) {
      if (before === settled) return;
      // After a sign-in, deleting the conversation would not find what was summed up under the earlier id.
      if (state.memory && state.memory.person !== before.memory?.person)
        await forgetConversation(transaction, runtime.id, state.memory);
      announceMemory = await keepMemory(transaction, runtime, event, result);
    },
    afterwards() {
      announceMemory?.();
      missesOf(runtime.workspace).note(runtime, event, result);
    },
  };
}
