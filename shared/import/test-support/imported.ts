import { allProblems } from '../../authoring/check';
import { loadBot } from '../../bot/load';
import { chatWith } from '../../dialogue/test-support/chat';
import { convertBot, findBot, refuse } from '../import-bot';
import { Source } from '../source';

/** A source from texts, bytes, or data to be written as JSON. */
function sourceOf(files: Record<string, unknown>): Source {
  const bytesOf = (data: unknown) =>
    data instanceof Uint8Array
      ? data
      : new TextEncoder().encode(typeof data === 'string' ? data : JSON.stringify(data));
  return new Source(
    'upload',
    new Map(Object.entries(files).map(([path, data]) => [path, () => bytesOf(data)])),
  );
}

/** Imports files, and gives the bot's files, the report, what `check` says, and a way to chat with it. */
export function imported(given: Record<string, unknown>, { confirmed = false } = {}) {
  const source = sourceOf(given);
  const { files, report } = convertBot(findBot(source) ?? refuse(source), () => confirmed);
  const problems = allProblems(loadBot(files));
  const chat = (options?: Parameters<typeof chatWith>[1]) => chatWith(Object.fromEntries(files), options);
  return { files, report, problems, chat };
}
