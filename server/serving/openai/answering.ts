import type { EarlyOutput } from '@repartee/shared/dialogue/ports';
import { isTiming } from '@repartee/shared/dialogue/time/state';
import { ReparteeError } from '@repartee/shared/errors';
import { estimateTokens } from '@repartee/shared/models/tokens';
import type { Context } from 'hono';
import { hashJson } from '../../base/crypto/hash-json';
import { newToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import { reportFailure } from '../../base/log/failures';
import type { AppEnv } from '../../core/http/router';
import { limitConversation } from '../../services/access/visitor';
import type { Published } from '../../services/releases/published';
import { publicViewOf } from '../chat-api/public-view';
import { type ConverseOptions, chatQueueOf } from '../queue/chat-queue';
import { AnswerText } from './answer-text';
import { answersWith, keepAnswer } from './answers';
import { readClick } from './buttons';
import { admitCaller, type Caller } from './caller';
import { answerClientPrompt } from './client-prompts';
import { emptyHistory, historiesOf, withAnswer, withQuestion } from './fingerprints';
import { keptAttachment } from './inline-file';
import { dropRepeatedRuns } from './repeated-runs';
import type { Asked, UserMessage } from './request';
import { type History, resume } from './resume';
import { type Outcome, startTry, type TryOptions } from './tries';

export interface Usage {
  input: number;
  output: number;
}

/** A request that has been let in, whichever format it came in. */
export interface Answering {
  id: string;
  answer: AnswerText;
  /** Writes the answer. With `onAccepted` it streams, and that is called once the message is on disk. */
  run(onAccepted?: () => void): Promise<Usage>;
}

const responseHash = ({ owner }: Caller, id: string): string => hashJson([owner, id], 'base64url');

async function historyOf(db: Database, caller: Caller, { previous, earlier, said }: Asked): Promise<History> {
  const [start] = previous ? await answersWith(db, 'response', responseHash(caller, previous), 1) : [];
  if (previous && !start) {
    const message = 'The earlier response is unknown, has been deleted, or was given to another key or user.';
    throw new ReparteeError('response_not_found', message);
  }
  const hashes = historiesOf(start?.history ?? emptyHistory(caller.marks), earlier);
  return { start, exchanges: earlier, hashes, question: withQuestion(hashes.at(-1) ?? '', said) };
}

async function takeTurn(
  c: Context<AppEnv>,
  published: Published,
  { caller, history, said }: { caller: Caller; history: History; said: UserMessage },
  { note, ...options }: TryOptions & Pick<ConverseOptions, 'emit'>,
): Promise<Outcome> {
  const { runtime } = published;
  const db = await c.var.workspace.database();
  const resumed = await published.during(() => resume(db, runtime, caller, history));
  const { family, calledBefore } = resumed;
  if (family) await limitConversation(c, runtime, family);
  const attachment = await keptAttachment(c, runtime.requireBot().settings, said, resumed);
  const { event, title } = readClick({ ...said, attachment }, resumed.replies);
  // Nothing can be pushed to such a client, so what has fallen due opens this answer.
  const wait = isTiming(resumed.state) ? 0 : undefined;
  const input = { kind: 'event' as const, event: { ...event, wait, user: caller.user }, title, calledBefore };
  const applied = await chatQueueOf(c.var.workspace).converse(resumed.chat, input, {
    ...options,
    alongside: (transaction, stored) => note(transaction, { ...stored, family: family ?? stored.chat }),
  });
  return { ...applied, family: family ?? applied.chat.id };
}

export async function startAnswering(
  c: Context<AppEnv>,
  published: Published,
  asked: Asked,
): Promise<Answering> {
  const answer = new AnswerText(publicViewOf(c, published));
  const usage = (used?: { input?: number | null; output?: number | null }): Usage => ({
    input: used?.input || asked.estimatedTokens,
    output: used?.output || estimateTokens(answer.text),
  });
  const ready = answerClientPrompt(asked);
  const caller = await admitCaller(
    c,
    published,
    asked.label,
    ready === undefined ? asked.said.text : undefined,
  );
  if (ready !== undefined) {
    answer.finish([{ type: 'text', text: ready }]);
    return { id: newToken(), answer, run: async () => usage() };
  }

  const db = await c.var.workspace.database();
  const history = await historyOf(db, caller, asked);
  const { question } = history;
  const { id, run } = await startTry(c, caller, [question, asked.previous]);

  async function runOnce(onAccepted?: () => void): Promise<Usage> {
    const emit = onAccepted && ((output: EarlyOutput) => answer.add(output));
    const { chat, position, entry, family } = await run(
      (options) => takeTurn(c, published, { caller, history, said: asked.said }, { ...options, emit }),
      () => onAccepted?.(),
    );
    answer.finish(entry?.body.replies ?? []);
    const kept = {
      chat: chat.id,
      position,
      bot: chat.bot,
      question,
      family,
      response: responseHash(caller, id),
    };
    // Without the record, the next request is caught up from its history.
    await keepAnswer(db, { ...kept, history: withAnswer(question, answer.text) }).catch(reportFailure);
    if (chat.id !== family && entry?.body.turn?.forms)
      await dropRepeatedRuns(db, chat.id, family).catch(reportFailure);
    return usage(entry?.body.turn?.usage);
  }

  return { id, answer, run: runOnce };
}
