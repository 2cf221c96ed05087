import { setImmediate } from 'node:timers/promises';
import type { RunnableBot } from '@repartee/shared/dialogue/recorded-turn';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { knowledgeOf } from '../knowledge/knowledge';
import { languageOf } from '../language/language';
import { createPorts } from '../turns/ports';

/** Gives a bot to run tests on. Unlike a chat, it waits for training and indexing, so results never depend on timing. */
export function runnableBotOf(runtime: BotRuntime, signal?: AbortSignal, isBudgeted = false): RunnableBot {
  return {
    bot: runtime.requireBot(),
    pause: () => setImmediate(),
    ports: {
      ...createPorts(runtime, { signal, isBudgeted }),
      understand: (text, options) =>
        languageOf(runtime).understand(text, { ...options, signal, fresh: true }),
      async knowledge(name) {
        if (runtime.frozen) return runtime.frozen.index(name);
        const indexer = await knowledgeOf(runtime).indexer(name);
        return { name, store: await indexer.finished(), settings: indexer.settings };
      },
    },
  };
}
