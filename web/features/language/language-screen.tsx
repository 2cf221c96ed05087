import { nluFileOf } from '@repartee/shared/nlu/catalog';
import { Check, Plus, Upload } from 'lucide-react';
import { type ComponentType, type ReactNode, useMemo } from 'react';
import { useLocation } from 'wouter';
import { useBot } from '../../kit/bot/store';
import { type View, viewTitles } from '../../kit/nav/addresses/language';
import { useCommands } from '../../kit/nav/palette-commands';
import { goToFile } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { FileButton, useFileDrop } from '../../kit/ui/file-drop';
import { PanelHeader } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Spinner } from '../../kit/ui/spinner';
import { Tabs } from '../../kit/ui/tabs';
import { EntitiesView } from './entities/entities-view';
import { createEntity } from './entities/entity-actions';
import { ExportMenu } from './export-menu';
import { ImportDialog, openImport } from './import-dialog';
import { createIntent } from './intents/intent-actions';
import { IntentsView } from './intents/intents-view';
import { createLocale, LocaleMenu } from './locale-menu';
import { QualityView } from './quality/quality-view';
import { useMessagesToTeach, useTraining } from './queries';
import { show, targetLocale, useSelection } from './selection';
import { TeachView } from './teach-view';
import { importTranslations } from './translations/import-sheet';
import { TranslationsView } from './translations/translations-view';
import { TryIt } from './try-it';

const contents: Record<View, ComponentType> = {
  intents: IntentsView,
  entities: EntitiesView,
  quality: QualityView,
  'to-teach': TeachView,
  translations: TranslationsView,
};

export function LanguageScreen(): ReactNode {
  const bot = useBot();
  const wanted = useLocation()[0].slice(1);
  const view = Object.hasOwn(contents, wanted) ? (wanted as View) : 'intents';
  const selected = useSelection().locale;
  const isTranslating = view === 'translations';
  const locale = isTranslating ? targetLocale(bot, selected) : selected;
  const training = useTraining(locale);
  const waiting = useMessagesToTeach().data?.length;
  const { handlers } = useFileDrop(isTranslating ? importTranslations : openImport);
  useCommands(
    useMemo(
      () => [
        { title: 'New intent', icon: Plus, run: () => createIntent(locale) },
        { title: 'New entity', icon: Plus, run: () => createEntity(locale) },
        { title: 'Add a language', icon: Plus, run: () => createLocale() },
        { title: 'Import examples or translations', icon: Upload, run: () => openImport([]) },
      ],
      [locale],
    ),
    'editor',
  );

  const Content = contents[view];
  const { path } = nluFileOf(bot, locale);
  const files = isTranslating
    ? [...bot.yaml.labels.values(), ...bot.yaml.translations.values()]
    : [...bot.yaml.nlu.values()].filter(({ file }) => file === path);
  const [fault] = files.flatMap(({ problems }) => problems);
  const tabs = Object.entries(viewTitles).map(([value, label]) => ({
    value: value as View,
    label,
    count: value === 'to-teach' && waiting ? waiting : undefined,
  }));
  const actions = (
    <>
      <span role="status" aria-label="Training" className="mr-1 flex items-center gap-1 text-muted text-sm">
        {training?.state === 'training' && (
          <>
            <Spinner className="size-3.5" />
            Training{training.progress ? ` ${Math.round(training.progress * 100)}%` : ''}
          </>
        )}
        {training?.state === 'ready' && bot.yaml.nlu.size > 0 && (
          <>
            <Check aria-hidden className="size-3.5" />
            Trained
          </>
        )}
        {training?.state === 'failed' && <Badge tone="bad">Not trained</Badge>}
      </span>
      <LocaleMenu view={view} current={locale} />
      {isTranslating ? (
        <FileButton size="sm" accept=".csv,.tsv,.txt" onFiles={importTranslations}>
          Import
        </FileButton>
      ) : (
        <Button needs="editor" size="sm" icon={Upload} onClick={() => openImport([])}>
          Import
        </Button>
      )}
      <ExportMenu locale={locale} />
    </>
  );
  return (
    <div {...handlers} className="flex min-h-0 flex-1 flex-col bg-surface">
      <PanelHeader title="Language" actions={actions}>
        <Tabs
          aria-label="Views of the language"
          value={view}
          onChange={(next) => show(next, { locale })}
          tabs={tabs}
        />
      </PanelHeader>
      {training?.problem && (
        <Notice tone={training.state === 'failed' ? 'bad' : 'warn'} className="m-3.5 mb-0">
          {training.problem}
        </Notice>
      )}
      {fault ? (
        <Notice
          tone="bad"
          title={`${fault.file}, line ${fault.line}`}
          className="m-3.5"
          action={
            <Button size="sm" onClick={() => goToFile(fault.file, fault.line)}>
              Open the file
            </Button>
          }
        >
          {fault.message}
        </Notice>
      ) : (
        <div className="flex min-h-0 flex-1 flex-col">
          <Content key={locale} />
        </div>
      )}
      {!fault && (view === 'intents' || view === 'entities') && <TryIt locale={locale} />}
      <ImportDialog locale={locale} />
    </div>
  );
}
