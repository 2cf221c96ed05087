import { ownValue } from '@repartee/shared/json';
import type { Item, PastConversation } from '@repartee/shared/memory/memory';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { Badge } from '../../kit/ui/badge';
import { IconButton } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { count, timeAgo } from '../../kit/ui/format';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { toastError } from '../../kit/ui/toast';
import { ItemDialog, type ItemDraft } from './item-dialog';
import { sendChange, useMemory } from './queries';

const CARD = 'rounded-xl border bg-surface px-3 py-2 shadow-card';

/** One person's memory, live and editable. `compact` fits the simulator. */
export function PersonMemory({ person, compact }: { person: string; compact?: boolean }): ReactNode {
  const categories = useBotSlice((bot) => bot.settings.memory.categories);
  const { data, error } = useMemory(person);
  const [draft, setDraft] = useState<ItemDraft>();
  if (!data) return error ? <Notice tone="bad">{error.message}</Notice> : <Loading />;

  const names = new Set([...Object.keys(categories), ...data.items.map(({ category }) => category)]);
  return (
    <div className={cn('flex flex-col', compact ? 'gap-1.5' : 'gap-3')}>
      {names.size + data.conversations.length === 0 && (
        <p className="text-muted">The bot remembers nothing about them.</p>
      )}
      {[...names].map((name) => {
        const declared = ownValue(categories, name);
        const items = data.items.filter(({ category }) => category === name);
        const isFull = declared && items.length >= declared.limit;
        return (
          <section key={name} aria-label={name} className={cn(!compact && CARD)}>
            <div className="flex min-h-7 items-center gap-2">
              <h3 className="truncate font-semibold">{name}</h3>
              <Badge tone={declared && !isFull ? 'neutral' : 'warn'}>
                {declared
                  ? `${items.length} of ${declared.limit}${isFull ? ', full' : ''}`
                  : 'no longer a category'}
              </Badge>
              <span className="min-w-0 flex-1 truncate text-muted text-sm">
                {!compact && declared?.description}
              </span>
              {declared && (
                <IconButton
                  needs="editor"
                  size="sm"
                  icon={Plus}
                  label={`Add to ${name}`}
                  onClick={() => setDraft({ category: name })}
                />
              )}
            </div>
            <ul>
              {items.map((item) => (
                <ItemRow
                  key={item.id}
                  {...{ person, item, compact }}
                  onEdit={declared && (() => setDraft({ category: name, item }))}
                />
              ))}
            </ul>
          </section>
        );
      })}
      {data.conversations.length > 0 && (
        <section aria-label="Conversations" className={cn(!compact && CARD)}>
          <h3 className="flex min-h-7 items-center font-semibold">Conversations</h3>
          <ul>
            {data.conversations.map((conversation) => (
              <ConversationRow key={conversation.id} {...conversation} />
            ))}
          </ul>
        </section>
      )}
      {draft && <ItemDialog {...{ person, draft }} onClose={() => setDraft(undefined)} />}
    </div>
  );
}

interface ItemRowProps {
  person: string;
  item: Item;
  compact?: boolean;
  onEdit?(): void;
}

function ItemRow({ person, item, compact, onEdit }: ItemRowProps): ReactNode {
  const { category, id, text, contexts, created, updated } = item;
  const notes = [
    ...contexts,
    `added ${timeAgo(created)}`,
    ...(updated > created ? [`updated ${timeAgo(updated)}`] : []),
  ];
  const forget = () => sendChange(person, { op: 'forget', category, id }).catch(toastError);
  return (
    <li className={cn('flex items-center gap-1 border-t', compact ? 'py-0.5' : 'py-1.5')}>
      <div className="wrap-anywhere min-w-0 flex-1">
        {text}
        {!compact && <div className="text-muted text-sm">{notes.join(' · ')}</div>}
      </div>
      {item.count > 1 && <Badge tone="accent">{count(item.count, 'time')}</Badge>}
      {onEdit && (
        <IconButton needs="editor" size="sm" icon={Pencil} label={`Edit ${text}`} onClick={onEdit} />
      )}
      <IconButton needs="editor" size="sm" icon={Trash2} label={`Forget ${text}`} onClick={forget} />
    </li>
  );
}

function ConversationRow({ summary, created, turns, keywords }: PastConversation): ReactNode {
  return (
    <li className="wrap-anywhere border-t py-1.5">
      {summary}
      <div className="text-muted text-sm">
        {[timeAgo(created), count(turns, 'turn'), keywords.join(', ')].filter(Boolean).join(' · ')}
      </div>
    </li>
  );
}
