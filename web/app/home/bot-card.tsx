import { Copy, Download, Folder, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { succeeded, unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { exportBot } from '../../kit/api/export-bot';
import { forgetBot } from '../../kit/bot/forget';
import { botUrl } from '../../kit/nav/urls';
import { useCan } from '../../kit/ui/actor';
import { askForName, askToConfirm } from '../../kit/ui/ask';
import { Badge } from '../../kit/ui/badge';
import { count, timeAgo } from '../../kit/ui/format';
import { MenuItem, MenuSeparator, MoreMenu } from '../../kit/ui/menu';
import { toast, toastError } from '../../kit/ui/toast';
import { type BotSummary, refreshBotList } from './bot-list';

const route = api.bots.bots[':bot'];

async function duplicate(bot: BotSummary): Promise<void> {
  const name = await askForName({
    title: `Duplicate ${bot.name}`,
    action: 'Duplicate',
    initial: `${bot.name} copy`,
  });
  if (!name) return;
  await unwrap(route.duplicate.$post({ param: { bot: encodeURIComponent(bot.id) }, json: { name } }));
  await refreshBotList();
}

async function remove(bot: BotSummary): Promise<void> {
  const isSure = await askToConfirm({
    title: `Delete ${bot.name}?`,
    description: `The folder "${bot.id}", with every context, prompt and document in it, moves to .repartee/trash in the workspace. Its releases, conversations and results are deleted for good.`,
    action: 'Delete bot',
    danger: true,
  });
  if (!isSure) return;
  await succeeded(route.$delete({ param: { bot: encodeURIComponent(bot.id) } }));
  forgetBot(bot.id);
  toast(`Deleted ${bot.name}`);
  await refreshBotList();
}

export function BotCard({ bot, isOnlyBot }: { bot: BotSummary; isOnlyBot: boolean }): ReactNode {
  const canEdit = useCan('editor');
  return (
    <li className="relative flex flex-col rounded-xl border bg-surface shadow-card transition-colors hover:border-control">
      <div className="flex items-start gap-3 p-4">
        <span
          aria-hidden
          className="grid size-10 shrink-0 place-items-center rounded-xl rounded-bl-sm bg-accent-soft font-semibold text-accent-ink text-lg uppercase"
        >
          {[...bot.name][0]}
        </span>
        <div className="min-w-0 flex-1">
          <h2 className="truncate font-semibold text-lg">
            <Link
              href={botUrl(bot.id)}
              className="outline-none after:absolute after:inset-0 after:rounded-xl focus-visible:after:ring-2 focus-visible:after:ring-accent-ink"
            >
              {bot.name}
            </Link>
          </h2>
          <p className="flex items-center gap-1 text-muted text-sm">
            <Folder aria-hidden className="size-3" />
            <span className="truncate">{bot.id}</span>
            <span className="shrink-0">· {timeAgo(bot.updatedAt)}</span>
          </p>
        </div>
        <div className="relative">
          <MoreMenu label={`Actions for ${bot.name}`}>
            <MenuItem icon={Download} onSelect={() => exportBot(bot.id).catch(toastError)}>
              Export as a zip
            </MenuItem>
            {canEdit && !isOnlyBot && (
              <>
                <MenuItem icon={Copy} onSelect={() => duplicate(bot).catch(toastError)}>
                  Duplicate
                </MenuItem>
                <MenuSeparator />
                <MenuItem icon={Trash2} danger onSelect={() => remove(bot).catch(toastError)}>
                  Delete
                </MenuItem>
              </>
            )}
          </MoreMenu>
        </div>
      </div>
      {bot.description && <p className="mb-3.5 line-clamp-3 px-4 text-muted">{bot.description}</p>}
      <div className="mt-auto flex flex-wrap items-center gap-1.5 border-t px-4 py-2.5">
        <Badge>{count(bot.contexts, 'context')}</Badge>
        <Badge>{bot.language}</Badge>
        {bot.errors > 0 && <Badge tone="bad">{count(bot.errors, 'error')}</Badge>}
        {bot.warnings > 0 && <Badge tone="warn">{count(bot.warnings, 'warning')}</Badge>}
      </div>
    </li>
  );
}
