import { DEFAULT_APOLOGY } from '@repartee/shared/bot/schema/settings';
import type { Ports } from '@repartee/shared/dialogue/ports';
import type { Reply } from '@repartee/shared/dialogue/reply';
import { ReparteeError } from '@repartee/shared/errors';
import type { Database } from '../../base/database/tables';
import type { ChatRow } from '../../base/database/tables/chats';
import { explain, type Failure } from '../../base/log/failures';
import type { Workspace } from '../../core/workspace/workspace';
import { type Published, publishedBot } from '../../services/releases/published';
import { stateOf } from './chats';
import type { Run } from './commit';
import { Refusal } from './handler';
import { handleInput, type StoredInput } from './inputs';

/** An input whose turn has come. */
export interface Attempt {
  chat: ChatRow;
  input: StoredInput;
  dedupe: string | null;
  time: string;
  /** Saves looking it up again. */
  published?: Published;
}

function runOf({ chat, input, dedupe, time }: Attempt, published?: Published): Run {
  const before = stateOf(chat);
  return {
    chat,
    before,
    input: { kind: input.kind, time, dedupe },
    address: input.address,
    published,
    outcome: { state: before },
  };
}

function refusalIfOffline(error: unknown): Refusal {
  if (error instanceof ReparteeError && error.code === 'bot_not_published')
    return new Refusal(error.code, error.message);
  throw error;
}

/** Runs an input on the release that is live. Nothing is stored yet. */
export async function runInput(
  workspace: Workspace,
  db: Database,
  attempt: Attempt,
  { emit, signal }: { emit: Ports['emit']; signal: AbortSignal },
): Promise<Run & { refusal?: Refusal }> {
  const { chat, input } = attempt;
  const published = attempt.published ?? (await publishedBot(workspace, chat.bot).catch(refusalIfOffline));
  if (published instanceof Refusal) {
    // What a visitor wrote has been acknowledged, so it stays in the inbox.
    const run = input.kind === 'event' ? giveUp(attempt, explain(published), []) : runOf(attempt);
    return { ...run, refusal: published };
  }
  const run = runOf(attempt, published);
  const context = { db, chat, state: run.before, runtime: published.runtime, now: new Date(), emit, signal };
  try {
    run.outcome = await published.during(async () => handleInput(input, context));
    return run;
  } catch (error) {
    if (error instanceof Refusal) return { ...run, refusal: error };
    throw error;
  }
}

const APOLOGY: Reply[] = [{ type: 'text', text: DEFAULT_APOLOGY }];

/** Stands in for an input that keeps failing, so that the chat goes on and what was sent is kept. */
export function giveUp(attempt: Attempt, failure: Failure, replies = APOLOGY): Run {
  const { input } = attempt;
  const run = runOf(attempt);
  run.outcome.entry = {
    ...(input.kind === 'event' && { event: input.event, title: input.title }),
    replies: input.kind === 'event' ? replies : [],
    failure: { ...failure, input },
  };
  return run;
}
