import type { Bot } from '@repartee/shared/bot/bot';
import type { Ports } from '@repartee/shared/dialogue/ports';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { localModelsOf } from '../models/local/port';
import { modelPorts, type PortOptions } from '../models/ports';

/** What differs from one turn to the next. */
export type TurnOptions = Partial<Pick<Ports, 'now' | 'random' | 'emit' | 'wholeReplies'>> &
  PortOptions & {
    /** Answers in place of the runtime's own, with the same services. */
    bot?: Bot;
  };

/** Kept, since even a repeated `import()` costs as much as a turn. */
let language: Promise<typeof import('../language/language')> | undefined;

/** Joins the engine to a bot's services. This runs for every turn, so each port does its work only when called. */
export function createPorts(runtime: BotRuntime, options: TurnOptions = {}): Ports {
  return {
    now: options.now ?? (() => new Date()),
    random: options.random ?? Math.random,
    emit: options.emit,
    wholeReplies: options.wholeReplies,
    signal: options.signal,
    // Node 20 is slow to add a key to a spread's copy, as the recorder would.
    asFirstRelease: false,
    knowledge: async (name) =>
      runtime.frozen?.index(name) ?? (await import('../knowledge/knowledge')).knowledgeOf(runtime).open(name),
    localModels: localModelsOf(runtime),
    ...modelPorts(runtime, options),
    understand: async (text, reading) => {
      language ??= import('../language/language');
      return (await language).languageOf(runtime).understand(text, { ...reading, signal: options.signal });
    },
  };
}
