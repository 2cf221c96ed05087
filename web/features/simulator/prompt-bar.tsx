import { versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import { versionsInUse } from '@repartee/shared/prompts/callers';
import { libraryOf } from '@repartee/shared/prompts/library';
import { usedBy } from '@repartee/shared/prompts/used-by';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { getBotId, useBot } from '../../kit/bot/store';
import { cn } from '../../kit/ui/cn';
import { changeTrial, triedDraft, useTrialPrompt } from '../prompts/tried-draft';
import { MenuSelect } from './menu-select';

const AS_SET = 'as set';

/** Says which version of the open prompt answers in the chat, and offers its drafts. */
export function PromptBar(): ReactNode {
  const bot = useBot();
  const name = useTrialPrompt() ?? '';
  const entry = libraryOf(bot.files).get(name);
  if (!entry) return null;
  const tried = triedDraft(getBotId())?.version;
  const inUse = versionsInUse(bot, name);
  const options = [
    { value: AS_SET, label: inUse.map(versionTitle).join(' or ') },
    ...entry.drafts.flatMap(({ version }) =>
      inUse.includes(version) && version !== tried ? [] : { value: version, label: versionTitle(version) },
    ),
  ];
  return (
    <div
      className={cn(
        'flex h-9 shrink-0 items-center gap-1.5 border-t pr-2.5 pl-3.5 text-sm',
        tried && 'bg-accent-soft',
      )}
    >
      <FileText aria-hidden className="size-3.5 text-muted" />
      {usedBy(bot, name).length === 0 ? (
        <span className="truncate text-muted">No step of the bot uses {name} yet.</span>
      ) : (
        <>
          <span className="truncate">This chat uses {name}</span>
          <MenuSelect
            label={`Version of ${name} in the chat`}
            value={tried ?? AS_SET}
            options={options}
            onChange={(version) =>
              changeTrial({ draft: version === AS_SET ? undefined : { prompt: name, version } })
            }
          />
        </>
      )}
    </div>
  );
}
