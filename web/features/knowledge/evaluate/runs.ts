import type { IndexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import type { Question } from '@repartee/shared/bot/schema/question-set';
import { messageOf } from '@repartee/shared/errors';
import type { EvaluatedQuestion, EvaluationSummary } from '@repartee/shared/retrieval/evaluate/evaluate';
import { create } from 'zustand';
import { streamed } from '../../../browser/response';
import type { EvaluationMessage } from '../../../kit/api/client';
import { getBotId, saveNow } from '../../../kit/bot/store';
import { keepResult, lastResult } from '../../../kit/ui/last-result';
import { indexParam, searchApi } from '../queries';

export interface Run {
  title: string;
  rows: EvaluatedQuestion[];
  summary?: EvaluationSummary;
}

/** What has been set up and measured for a question set. It lasts as long as the tab; the server keeps each finished run. */
export interface Evaluation {
  /** Other settings to measure beside those in use. */
  rival?: IndexSettings;
  judge?: string;
  /** Answers are quoted, and the answering model is not called. */
  quote?: boolean;
  runs: Run[];
  total: number;
  started?: string;
  error?: string;
  /** Stops the evaluation. It is set only while one is under way. */
  controller?: AbortController;
}

const KIND = 'evaluation';
const EMPTY: Evaluation = { runs: [], total: 0 };
const useEvaluations = create<Record<string, Evaluation>>(() => lastResult(KIND));

export function useEvaluation(setFile: string): [Evaluation, (changes: Partial<Evaluation>) => void] {
  const key = `${getBotId()}/${setFile}`;
  const update = (changes: Partial<Evaluation>) => {
    const evaluation = { ...(useEvaluations.getState()[key] ?? EMPTY), ...changes };
    useEvaluations.setState({ [key]: evaluation });
    if (!evaluation.controller) keepResult(KIND, key, evaluation);
  };
  return [useEvaluations((all) => all[key] ?? EMPTY), update];
}

export async function runEvaluation(
  { index, set }: { index: string; set: string },
  questions: Question[],
  { rival, judge, quote }: Evaluation,
  update: (changes: Partial<Evaluation>) => void,
): Promise<void> {
  const [controller, param] = [new AbortController(), indexParam(index)];
  const runs: Run[] = [{ title: 'Current', rows: [] }, ...(rival ? [{ title: 'Other', rows: [] }] : [])];
  update({ runs, total: questions.length, started: new Date().toISOString(), error: undefined, controller });
  try {
    await saveNow();
    for (const [at, run] of runs.entries()) {
      const json = { questions, judge, quote, set, settings: at > 0 ? rival : undefined };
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
