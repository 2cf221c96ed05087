import { messageOf } from '@repartee/shared/errors';
import type { Cell } from '@repartee/shared/testing/prompt-eval/run';
import { create } from 'zustand';
import { streamed } from '../../../browser/response';
import { api, type CellRequest, type PlaygroundMessage } from '../../../kit/api/client';
import { botParam, saveNow } from '../../../kit/bot/store';
import { benchKey } from './bench';

export interface Answer {
  /** All that it was made from, to tell when it is out of date. */
  stamp: string;
  written: string;
  cell?: Cell;
}

interface Answers {
  byColumn: Record<string, Answer | undefined>;
  /** Set while they are being written. */
  stop?: AbortController;
}

export interface Asked {
  key: string;
  stamp: string;
  request: CellRequest;
}

const NONE: Answers = { byColumn: {} };

/** Kept outside the screen, so that the answers are still there after a look at a source. */
const useAll = create<Record<string, Answers>>(() => ({}));

export function useAnswers(name: string): Answers {
  return useAll((all) => all[benchKey(name)] ?? NONE);
}

export async function runColumns(name: string, asked: Asked[]): Promise<void> {
  const [key, param, stop] = [benchKey(name), botParam(), new AbortController()];
  useAll.getState()[key]?.stop?.abort();
  const byColumn = Object.fromEntries(asked.map(({ key, stamp }) => [key, { stamp, written: '' }]));
  useAll.setState({ [key]: { byColumn, stop } });

  // A later run takes the place of this one, which must then leave the answers alone.
  const change = (next: (answers: Answers) => Answers): void =>
    useAll.setState((all) => (all[key]?.stop === stop ? { [key]: next(all[key]) } : {}));
  const update = (column: number, next: (answer: Answer) => Partial<Answer>): void =>
    change((answers) => {
      const at = asked[column]?.key ?? '';
      const answer = answers.byColumn[at];
      return {
        ...answers,
        byColumn: { ...answers.byColumn, [at]: answer && { ...answer, ...next(answer) } },
      };
    });

  try {
    await saveNow();
    const request = api.playground.bots[':bot']['prompt-answers'].$post(
      { param, json: { columns: asked.map(({ request }) => request) } },
      { init: { signal: stop.signal } },
    );
    for await (const message of streamed<PlaygroundMessage>(request)) {
      update(message.column, ({ written }) => {
        if (message.type === 'cell') return { cell: message.cell };
        return { written: message.type === 'delta' ? written + message.text : '' };
      });
    }
  } catch (error) {
    const failed: Cell = { messages: [], results: [], error: messageOf(error) };
    if (!stop.signal.aborted)
      for (const column of asked.keys()) update(column, ({ cell = failed }) => ({ cell }));
  }
  change(({ byColumn }) => ({ byColumn }));
}
