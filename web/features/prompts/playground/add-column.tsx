import type { PromptEntry } from '@repartee/shared/prompts/library';
import { FilePen, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { Menu, MenuItem, MenuLabel } from '../../../kit/ui/menu';
import { startDraft } from '../actions';
import { sourceOf } from '../source';
import { changeBench, savedColumns, useBench } from './bench';

export function AddColumn({ entry }: { entry: PromptEntry }): ReactNode {
  const saved = savedColumns(useBot(), entry, useBench(entry.name));
  const last = sourceOf(entry, entry.drafts.at(-1)?.version);
  return (
    <Menu
      align="end"
      trigger={
        <Button size="sm" icon={Plus}>
          Add a column
        </Button>
      }
    >
      <MenuItem
        needs="editor"
        icon={FilePen}
        hint="A copy of the last one"
        onSelect={() => startDraft(entry, last.text, entry.drafts.length === 0 ? last : undefined)}
      >
        Another draft
      </MenuItem>
      {entry.versions.length > 0 && <MenuLabel>A saved version</MenuLabel>}
      {entry.versions.map(({ version }) => (
        <MenuItem key={version} onSelect={() => changeBench(entry.name, { saved: [...saved, { version }] })}>
          {version}
        </MenuItem>
      ))}
    </Menu>
  );
}
