import { randomUUID } from 'node:crypto';
import { type ChatEvent, isOnlyWaiting } from '@repartee/shared/bot/event';
import { hasCategories } from '@repartee/shared/bot/schema/memory';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import type { TurnResult } from '@repartee/shared/dialogue/turn-result';
import { withChanges } from '@repartee/shared/memory/change';
import { withTurn } from '@repartee/shared/memory/conversations';
import { personOf, UNSAVED } from '@repartee/shared/memory/memory';
import { cutMiddle } from '@repartee/shared/models/fit';
import type { Database } from '../../base/database/schema';
import { reportFailure } from '../../base/log/failures';
import { jobsOf } from '../../core/jobs/service';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { modelPorts } from '../models/ports';
import type { LearnJob } from './learn-job';
import { readMemory, writeMemory } from './store';

const MAX_MESSAGE = 4000;

/** Runs a turn on the person's stored memory, and stores what it changes. Any other turn has only its state's copy. */
export async function withStoredMemory<Result extends TurnResult>(
  runtime: BotRuntime,
  state: DialogueState,
  event: ChatEvent,
  take: (state: DialogueState) => Promise<Result>,
  isBudgeted?: boolean,
): Promise<Result> {
  const recalled = await recallMemory(runtime, state, event);
  const result = await take(recalled);
  if (recalled === state) return result;
  try {
    const db = await runtime.workspace.database();
    (
      await db
        .transaction()
        .execute((transaction) => keepMemory(transaction, runtime, event, result, isBudgeted))
    )?.();
  } catch (error) {
    // The turn has happened, whether or not the database can be written.
    const { code, message } = reportFailure(error);
    const { trace, route } = result.turn;
    trace.push({ kind: 'error', label: code, note: `Memory was not saved: ${message}`, route, depth: 0 });
  }
  return result;
}

/** The state with the person's stored memory in it; the same state, for a bot that remembers nothing. */
export async function recallMemory(
  runtime: BotRuntime,
  state: DialogueState,
  event: ChatEvent,
): Promise<DialogueState> {
  if (!hasCategories(runtime.requireBot().settings.memory)) return state;
  const held = state.memory?.conversation;
  const conversation = held && held !== UNSAVED ? held : randomUUID();
  const user = { ...state.user, ...(typeof event.user === 'string' ? { id: event.user } : event.user) };
  const person = personOf(user, conversation);
  const { memory } = await readMemory(runtime, person);
  return { ...state, memory: { ...memory, person, conversation, changes: [] } };
}

/** Stores what a turn changed. What it returns is to be called after the commit. */
export async function keepMemory(
  transaction: Database,
  runtime: BotRuntime,
  event: ChatEvent,
  { state, turn }: TurnResult,
  isBudgeted?: boolean,
): Promise<(() => void) | undefined> {
  if (!state.memory) return undefined;
  const { person, conversation, changes } = state.memory;
  const announce = () => runtime.workspace.events.publish({ type: 'memory', bot: runtime.id });
  if (isOnlyWaiting(event)) {
    if (changes.length === 0) return undefined;
    // A timed step may remember something, but it is no turn of the person's.
    const now = new Date().toISOString();
    await writeMemory(transaction, runtime.id, person, ({ memory }) => ({
      memory: withChanges(memory, changes, now),
    }));
    return announce;
  }
  if (turn.error) return undefined;
  const { memory: settings, language } = runtime.requireBot().settings;
  const now = new Date(state.lastActiveAt ?? Date.now()).toISOString();
  const said = cutMiddle(event.text ?? '', MAX_MESSAGE);
  const replied = cutMiddle(turn.replies.flatMap(({ text }) => text ?? []).join('\n'), MAX_MESSAGE);
  // A scripted model has answers for the bot's own actions alone.
  const learns =
    settings.learn && said !== '' && modelPorts(runtime).models.describe(settings.model)?.scripted === false;

  await writeMemory(transaction, runtime.id, person, ({ memory, generation }) => {
    const payload: LearnJob = {
      generation,
      now,
      isBudgeted,
      exchange: { conversation, said, replied, recorded: changes },
    };
    const counted = withTurn(memory, { id: conversation, said, locale: state.locale ?? language, now });
    return {
      memory: withChanges(counted, changes, now),
      queue: learns ? { kind: 'memory', published: runtime.frozen ? 1 : 0, payload } : undefined,
    };
  });
  return () => {
    announce();
    if (learns) jobsOf(runtime.workspace).wake();
  };
}
