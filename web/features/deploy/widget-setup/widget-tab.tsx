import { localesOf } from '@repartee/shared/bot/translation/languages';
import { lookOf } from '@repartee/shared/chat-api/look';
import type { ReactNode } from 'react';
import { Redirect, useLocation, useSearch } from 'wouter';
import { useBot } from '../../../kit/bot/store';
import { PanelBody, PanelHeader } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Tabs } from '../../../kit/ui/tabs';
import { NotPublished } from '../releases/not-published';
import { DesignForm } from './design-form';
import { InstallForm } from './install-form';
import { Preview } from './preview';
import { type Served, useServed } from './served';
import { WordsForm } from './words-form';

const parts = [
  { value: 'design', label: 'Design' },
  { value: 'words', label: 'Words' },
  { value: 'install', label: 'Install' },
];

function PublishState({ live }: Served): ReactNode {
  const bot = useBot();
  if (!live) return <NotPublished>visitors cannot chat yet.</NotPublished>;
  if (JSON.stringify([live.look, live.web]) === JSON.stringify([lookOf(bot), bot.settings.web]))
    return <Notice tone="good">Visitors see these settings, in release {live.release}.</Notice>;
  return <Notice tone="warn">Changes wait for a publish. Visitors see release {live.release}.</Notice>;
}

export function WidgetTab(): ReactNode {
  const [location, navigate] = useLocation();
  const search = useSearch();
  const [language = 'en', ...others] = localesOf(useBot());
  const { data: served, error } = useServed();
  const [, part = '', tag = ''] = location.split('/');
  if (!parts.some(({ value }) => value === part)) return <Redirect replace to="/design" />;

  const translation = others.includes(tag) ? tag : undefined;
  const show = (path: string) => navigate(`/${path}${search && `?${search}`}`);
  return (
    <div className="flex min-h-0 flex-1">
      <div className="flex w-100 max-w-1/2 shrink-0 flex-col border-r bg-surface">
        <PanelHeader>
          <Tabs aria-label="Widget settings" value={part} tabs={parts} onChange={show} />
        </PanelHeader>
        <div className="min-h-12.5 px-3.5 pt-3.5">
          {error ? <Notice tone="bad">{error.message}</Notice> : served && <PublishState {...served} />}
        </div>
        <PanelBody key={part} className="flex flex-col gap-6">
          {part === 'design' && <DesignForm />}
          {part === 'words' && (
            <WordsForm
              translation={translation}
              onChoose={(next) => show(next ? `words/${next}` : 'words')}
            />
          )}
          {part === 'install' && served && <InstallForm served={served} />}
        </PanelBody>
      </div>
      <Preview locale={translation ?? language} />
    </div>
  );
}
