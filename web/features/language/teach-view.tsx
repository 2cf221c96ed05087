import { languageName, localesOf } from '@repartee/shared/bot/translation/languages';
import { OUT_OF_SCOPE } from '@repartee/shared/nlu/understanding';
import { Ban, GraduationCap, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MessageToTeach } from '../../kit/api/client';
import { saveNow, useBot } from '../../kit/bot/store';
import { askToConfirm } from '../../kit/ui/ask';
import { Badge } from '../../kit/ui/badge';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { count, timeAgo } from '../../kit/ui/format';
import { PanelBody } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { ShowMore, usePaged } from '../../kit/ui/paging';
import { Loading } from '../../kit/ui/spinner';
import { toastError } from '../../kit/ui/toast';
import { dismissMessages, useMessagesToTeach } from './queries';
import { IntentPicker, teachText } from './teaching';

const SUGGESTIONS = 2;

async function clear(messages: MessageToTeach[]): Promise<void> {
  const title = `Dismiss ${count(messages.length, 'message')}?`;
  if (
    !(await askToConfirm({
      title,
      description: 'The bot learns nothing from them.',
      action: 'Dismiss',
      danger: true,
    }))
  )
    return;
  await dismissMessages(messages.map(({ id }) => id)).catch(toastError);
}

export function TeachView(): ReactNode {
  const { data: messages, error } = useMessagesToTeach();
  const paged = usePaged(messages ?? [], 50);
  const showsLocale = localesOf(useBot()).length > 1;
  if (!messages)
    return error ? (
      <Notice tone="bad" className="m-3.5">
        {error.message}
      </Notice>
    ) : (
      <Loading />
    );
  if (messages.length === 0) {
    return (
      <EmptyState icon={GraduationCap} title="Nothing to teach">
        Messages that the bot misses or is unsure of wait here, and one click makes each an example. Chat with
        it to find some.
      </EmptyState>
    );
  }
  return (
    <PanelBody className="p-0">
      <div className="flex items-center justify-between gap-3 border-b bg-canvas px-3.5 py-2">
        <p className="text-muted text-sm">
          Missed or unsure, the most frequent first. Choose what each one means to teach it.
        </p>
        <Button needs="editor" size="sm" variant="ghost" onClick={() => clear(messages)}>
          Dismiss all
        </Button>
      </div>
      <ul aria-label="Messages to teach">
        {paged.shown.map((message) => (
          <MessageRow key={message.id} {...{ message, showsLocale }} />
        ))}
      </ul>
      <ShowMore paged={paged} />
    </PanelBody>
  );
}

function MessageRow({ message, showsLocale }: { message: MessageToTeach; showsLocale: boolean }): ReactNode {
  const { id, locale, text, intent, ranking, times, lastSeen } = message;

  function teachAs(name: string): void {
    // The message leaves the list only once the example is on disk.
    if (teachText(locale, text, name))
      saveNow()
        .then(() => dismissMessages([id]))
        .catch(toastError);
  }

  // The classifier's own intent is here only when it was unsure, so a certain one is the visitor's.
  const doubt = ranking[0]?.confidence === 1 ? 'chosen by the visitor' : 'unsure';
  const facts = [times > 1 && `${times} times`, timeAgo(lastSeen), showsLocale && languageName(locale)];
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-1.5 border-b px-3.5 py-2.5 hover:bg-canvas">
      <div className="min-w-48 flex-1">
        <p dir="auto" className="wrap-anywhere font-medium">
          {text}
        </p>
        <p className="mt-0.5 flex items-center gap-2 text-muted text-sm">
          <Badge tone={intent ? 'warn' : 'bad'}>{intent ? doubt : 'missed'}</Badge>
          {facts.filter(Boolean).join(' · ')}
        </p>
      </div>
      <div className="flex items-center gap-1.5">
        {ranking
          .slice(0, SUGGESTIONS)
          .filter(({ confidence }, at) => confidence >= (at ? 0.05 : 0.005))
          .map((ranked) => (
            <Button needs="editor" key={ranked.intent} size="sm" onClick={() => teachAs(ranked.intent)}>
              <span className="sr-only">Teach as </span>
              <span className="max-w-32 truncate">{ranked.intent}</span>{' '}
              <span className="font-normal text-muted tabular-nums">{ranked.confidence.toFixed(2)}</span>
            </Button>
          ))}
        <IntentPicker label="Teach as" ranking={ranking} onPick={teachAs} />
        <IconButton
          needs="editor"
          icon={Ban}
          label="Teach as out of scope"
          onClick={() => teachAs(OUT_OF_SCOPE)}
        />
        <IconButton
          needs="editor"
          icon={X}
          label="Dismiss"
          onClick={() => dismissMessages([id]).catch(toastError)}
        />
      </div>
    </li>
  );
}
