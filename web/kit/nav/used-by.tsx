import type { Bot } from '@repartee/shared/bot/bot';
import { classifyFile } from '@repartee/shared/bot/file-kinds';
import { cardAt, rowAt } from '@repartee/shared/bot/graph/cards';
import { File, FileText, Library, type LucideIcon, Settings, Workflow, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBot } from '../bot/store';
import { ListHeading, ListNote } from '../ui/layout';
import { goToPlace, type Target } from './places';

interface Owner {
  icon: LucideIcon;
  name: string;
  detail?: string;
}

/** What a place is part of, as its own screen calls it. */
function ownerOf(bot: Bot, { file, path = [] }: Target): Owner {
  const card = cardAt(bot, { file, path });
  if (card) {
    const row = rowAt(card, path);
    return {
      icon: Workflow,
      name: card.name,
      detail: row && `${row.label.toLowerCase()} ${row.title}`.trim(),
    };
  }
  const { kind, name = file } = classifyFile(file) ?? {};
  if (kind === 'tool') return { icon: Wrench, name, detail: 'tool' };
  if (kind === 'index') return { icon: Library, name, detail: 'index' };
  if (kind === 'prompt_eval') return { icon: FileText, name, detail: 'comparing its versions' };
  if (kind === 'bot') return { icon: Settings, name: 'Settings' };
  const [, prompt, version] = /^prompts\/([^/]+)\/([^/]+)\.\w+$/.exec(file) ?? [];
  return prompt ? { icon: FileText, name: prompt, detail: version } : { icon: File, name: file };
}

interface UsedByProps {
  /** A `note` says how the thing is used there, such as at which version. */
  uses: (Target & { note?: string })[];
  /** How to put it to use. */
  firstStep: string;
}

/** Ends a screen's list with what refers to the open thing. */
export function UsedBy({ uses, firstStep }: UsedByProps): ReactNode {
  const bot = useBot();
  return (
    <>
      <ListHeading>Used by</ListHeading>
      {uses.length === 0 && <ListNote>Nothing yet. {firstStep}</ListNote>}
      {uses.map((use) => {
        const { icon: Icon, name, detail } = ownerOf(bot, use);
        return (
          <button
            key={JSON.stringify(use)}
            type="button"
            className="flex gap-2 rounded-lg px-2 py-1 text-left -outline-offset-2 hover:bg-subtle"
            onClick={() => goToPlace(use)}
          >
            <Icon aria-hidden className="mt-0.75 size-3.5 text-muted" />
            <span className="wrap-anywhere">
              {name}{' '}
              <span className="block text-muted text-sm">
                {[detail, use.note].filter(Boolean).join(' · ')}
              </span>
            </span>
          </button>
        );
      })}
    </>
  );
}
