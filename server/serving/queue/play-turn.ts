import { randomInt } from 'node:crypto';
import type { ChatEvent } from '@repartee/shared/dialogue/event';
import { factsOf } from '@repartee/shared/dialogue/facts';
import { settle } from '@repartee/shared/dialogue/settle';
import type { RecordedCall } from '@repartee/shared/testing/recording';
import { perform } from '@repartee/shared/testing/take';
import { Tape } from '@repartee/shared/testing/tape';
import { withoutRepeating } from '@repartee/shared/testing/without-repeating';
import { missesOf } from '../../services/language/misses';
import { forgetConversation } from '../../services/memory/copies';
import { keepMemory, recallMemory } from '../../services/memory/turns';
import { createPorts } from '../../services/turns/ports';
import type { InputContext, Outcome } from './handler';
import { patchBetween } from './state-patch';

export type Played = Outcome & Required<Pick<Outcome, 'entry'>>;

/** Runs the engine on the person's stored memory, and records the turn so that it can be played again. */
export async function playTurn(
  context: InputContext,
  sent: ChatEvent,
  calledBefore?: RecordedCall[],
): Promise<Played> {
  const { runtime, state, emit, signal } = context;
  const bot = runtime.requireBot();
  const { state: settled, event } = settle(bot, state, sent);
  const before = await recallMemory(runtime, settled, event);
  const cue = { event, before, now: context.now.toISOString(), seed: randomInt(2 ** 31) };
  const own = createPorts(runtime, { emit, signal });
  const ports = calledBefore ? withoutRepeating(own, calledBefore) : own;
  const take = await perform({ bot, ports }, new Tape('all'), cue);
  const result = { state: take.after, turn: take.turn };
  const { replies, vars: _, ...turn } = take.turn;
  const { recording } = take;
  const wasOutside = recording.calls.length > 0 || Object.keys(recording.models).length > 0;
  let announceMemory: (() => void) | undefined;
  return {
    state: take.after,
    facts: factsOf(take),
    entry: {
      event,
      replies,
      turn: {
        now: cue.now,
        seed: cue.seed,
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
