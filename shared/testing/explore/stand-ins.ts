import type { RunnableBot } from '../../dialogue/recorded-turn';
import { type ChatResult, DEFAULT_MODEL, type ModelPort, noModels } from '../../models/port';
import { madeUpResponse } from './made-up-response';

/** How the outside world behaves in a turn. */
export interface Outside {
  web: 'succeeds' | 'fails';
  model: 'answers' | 'fails';
}

const MADE_UP = { provider: 'made-up', model: 'made-up' };

async function madeUpAnswer({ model: name = DEFAULT_MODEL }: { model?: string }): Promise<ChatResult> {
  return {
    text: "(The model's answer would stand here.)",
    reasoning: '',
    toolCalls: [],
    citations: [],
    finish: 'stop',
    receipt: { ...MADE_UP, name, usage: { input: null, output: null }, cost: null, ms: 0 },
  };
}

const answeringModels: ModelPort = {
  ...noModels,
  describe: () => ({ ...MADE_UP, scripted: false, structured: 'outline', nativeCitations: false }),
  chat: madeUpAnswer,
  complete: madeUpAnswer,
};

/** Names each port that is kept, so that one which is added later cannot reach outside by oversight. */
export function withStandIns(
  { bot, ports: { now, random, understand, knowledge, sandbox, signal } }: RunnableBot,
  { web, model }: Outside,
): RunnableBot['ports'] {
  return {
    now,
    random,
    understand,
    knowledge,
    sandbox,
    signal,
    models: model === 'answers' ? answeringModels : noModels,
    http: async ({ url }) => ({
      status: web === 'succeeds' ? 200 : 503,
      contentType: 'application/json',
      body: JSON.stringify(web === 'succeeds' ? madeUpResponse(bot, url) : {}),
    }),
  };
}
