import { messageOf } from '@repartee/shared/errors';
import type { EvaluatedQuestion, EvaluationSummary } from '@repartee/shared/retrieval/evaluate/evaluate';
import type { Question } from '@repartee/shared/retrieval/evaluate/question-set';
import type { IndexSettings } from '@repartee/shared/retrieval/settings';
import { create } from 'zustand';
import type { EvaluationMessage } from '../../../kit/api/client';
import { streamed } from '../../../kit/api/response';
import { getBotId, saveNow } from '../../../kit/bot/store';
import { keepResult, lastResult } from '../../../kit/ui/last-result';
import { indexParam, searchApi } from '../queries';

export interface Run {
  title: string;
  rows: EvaluatedQuestion[];
  summary?: EvaluationSummary;
}

/** What has been set up and measured for a question set. It lasts as long as the tab. */
export interface Bench {
  /** Other settings to measure beside those in use. */
  rival?: IndexSettings;
  judge?: string;
  runs: Run[];
  total: number;
  started?: string;
  error?: string;
  /** Set while it runs. */
  controller?: AbortController;
}

const KIND = 'evaluation';
const EMPTY: Bench = { runs: [], total: 0 };
const useBenches = create<Record<string, Bench>>(() => lastResult(KIND));

export function useBench(setFile: string): [Bench, (changes: Partial<Bench>) => void] {
  const key = `${getBotId()}/${setFile}`;
  const update = (changes: Partial<Bench>) => {
    const bench = { ...(useBenches.getState()[key] ?? EMPTY), ...changes };
    useBenches.setState({ [key]: bench });
    if (!bench.controller) keepResult(KIND, key, bench);
  };
  return [useBenches((all) => all[key] ?? EMPTY), update];
}

export async function runBench(
  index: string,
  questions: Question[],
  { rival, judge }: Bench,
  update: (changes: Partial<Bench>) => void,
): Promise<void> {
  const [controller, param] = [new AbortController(), indexParam(index)];
  const runs: Run[] = [{ title: 'Current', rows: [] }, ...(rival ? [{ title: 'Other', rows: [] }] : [])];
  update({ runs, total: questions.length, started: new Date().toISOString(), error: undefined, controller });
  try {
    await saveNow();
    for (const [at, run] of runs.entries()) {
      const json = { questions, judge, settings: at > 0 ? rival : undefined };
      for await (const message of streamed<EvaluationMessage>(
        searchApi.evaluate.$post({ param, json }, { init: { signal: controller.signal } }),
      )) {
        if (message.type === 'row') run.rows = [...run.rows, message.row];
        else run.summary = message.summary;
        update({ runs: [...runs] });
      }
    }
  } catch (error) {
    update({ error: controller.signal.aborted ? 'Stopped before the end.' : messageOf(error) });
  }
  update({ controller: undefined });
}
