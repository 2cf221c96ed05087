import { setTranslations } from '@repartee/shared/authoring/translation/edit';
import { gridRows } from '@repartee/shared/authoring/translation/grid';
import { idOf, needsWork, type TextRow } from '@repartee/shared/authoring/translation/rows';
import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import { Sparkles } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { unwrap } from '../../../browser/response';
import { botParam, getBot, saveNow, useBotSlice } from '../../../kit/bot/store';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { Spinner } from '../../../kit/ui/spinner';
import { toast, toastError } from '../../../kit/ui/toast';
import { change } from '../change';
import { languageApi } from '../queries';

const BATCH = 20;

async function draftBatch(rows: TextRow[], locale: string, signal: AbortSignal): Promise<void> {
  const json = { locale, texts: rows.map(({ source, role }) => ({ source, role })) };
  const { translations } = await unwrap(
    languageApi.translate.$post({ param: botParam(), json }, { init: { signal } }),
  );
  // What was typed while the model worked stays.
  const now = new Map(gridRows(getBot(), locale).map((row) => [idOf(row), row.text]));
  const drafts = rows.flatMap((row, at) =>
    now.get(idOf(row)) === row.text ? [[idOf(row), translations[at] ?? ''] as const] : [],
  );
  change('Draft translations', (bot) => setTranslations(bot, locale, new Map(drafts), { draft: true }));
}

/** Each batch is saved as it arrives, so stopping loses nothing. */
export function DraftButton({ rows, locale }: { rows: TextRow[]; locale: string }): ReactNode {
  const hasModel = useBotSlice((bot) => DEFAULT_MODEL in bot.settings.models);
  const [progress, setProgress] = useState<string>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const wanted = rows.filter((row) => needsWork(row) && row.source !== '');

  async function start(): Promise<void> {
    running.current = new AbortController();
    const { signal } = running.current;
    try {
      await saveNow();
      for (let done = 0; done < wanted.length; done += BATCH) {
        setProgress(`${done} of ${wanted.length}`);
        await draftBatch(wanted.slice(done, done + BATCH), locale, signal);
      }
      toast(`Drafted ${count(wanted.length, 'translation')}. Read them before you publish.`);
    } catch (error) {
      if (!signal.aborted) toastError(error);
    }
    setProgress(undefined);
  }

  const offerModel = () =>
    toast('Drafts need a model, and this bot has none.', {
      tone: 'info',
      action: { label: 'Choose one', run: () => goTo('settings/models') },
    });
  if (progress) {
    return (
      <Button size="sm" onClick={() => running.current?.abort()}>
        <Spinner className="size-3.5" />
        {progress}. Stop
      </Button>
    );
  }
  return (
    wanted.length > 0 && (
      <Button needs="editor" size="sm" icon={Sparkles} onClick={hasModel ? start : offerModel}>
        Draft {wanted.length} with a model
      </Button>
    )
  );
}
