import { messageOf } from '@repartee/shared/errors';
import { nluFileOf } from '@repartee/shared/nlu/catalog';
import type { QualityReport } from '@repartee/shared/nlu/quality/evaluate';
import { create } from 'zustand';
import { streamed } from '../../../browser/response';
import type { QualityMessage } from '../../../kit/api/client';
import { botParam, getBot, getBotId, saveNow } from '../../../kit/bot/store';
import { keepResult, lastResult } from '../../../kit/ui/last-result';
import { languageApi } from '../queries';

export interface QualityRun {
  report?: QualityReport;
  /** The text of the file that the report is of. */
  measured?: string;
  running?: { share: number; stop: AbortController };
  error?: string;
}

/** Kept outside the view, so that a run goes on and its report stays while the author mends examples. */
const useRuns = create<Record<string, QualityRun>>(() => lastResult('quality'));
const NONE: QualityRun = {};
const keyOf = (locale: string): string => `${getBotId()}/${locale}`;

export function useQualityRun(locale: string): QualityRun {
  return useRuns((runs) => runs[keyOf(locale)] ?? NONE);
}

export async function measure(locale: string): Promise<void> {
  const [key, param, stop] = [keyOf(locale), botParam(), new AbortController()];
  const update = (run: QualityRun): void => useRuns.setState((runs) => ({ [key]: { ...runs[key], ...run } }));
  const measured = getBot().files.get(nluFileOf(getBot(), locale).path);
  update({ running: { share: 0, stop }, error: undefined });
  try {
    await saveNow();
    const request = languageApi.quality.$post({ param, json: { locale } }, { init: { signal: stop.signal } });
    for await (const message of streamed<QualityMessage>(request)) {
      update(
        message.type === 'report'
          ? { report: message.report, measured }
          : { running: { share: message.share, stop } },
      );
    }
  } catch (error) {
    if (!stop.signal.aborted) update({ error: messageOf(error) });
  } finally {
    update({ running: undefined });
    keepResult('quality', key, { ...useRuns.getState()[key], error: undefined });
  }
}
