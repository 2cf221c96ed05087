import { FlaskConical, GitBranch } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../kit/ui/button';
import { count } from '../../kit/ui/format';
import { Menu, MenuItem } from '../../kit/ui/menu';
import { toastError } from '../../kit/ui/toast';
import { said } from '../tests/said';
import { getConversation, useChat } from './chat-store';
import { type Exchange, isPending, takeOf } from './exchange';

const MAX_NAME = 60;

function nameOf(exchanges: readonly Exchange[]): string {
  const whole = [
    ...exchanges
      .map(({ title, event }) => title ?? said(event))
      .join(' → ')
      .replace(/\s+/g, ' '),
  ];
  return whole.length > MAX_NAME ? `${whole.slice(0, MAX_NAME - 1).join('')}…` : whole.join('');
}

async function saveAsTest(exchanges: readonly Exchange[]): Promise<void> {
  const { saveAsTests } = await import('../tests/actions');
  saveAsTests([
    { name: nameOf(exchanges.filter(takeOf)), takes: exchanges.flatMap((one) => takeOf(one) ?? []) },
  ]);
}

export function SaveAsTestButton(): ReactNode {
  const exchanges = useChat((chat) => chat.exchanges);
  return (
    <IconButton
      needs="editor"
      icon={FlaskConical}
      label="Save as test"
      disabled={exchanges.some(isPending) || !exchanges.some(takeOf)}
      onClick={() => saveAsTest(exchanges).catch(toastError)}
    />
  );
}

/** The ways that the chat went before it was rewound. */
export function BranchBar(): ReactNode {
  const { exchanges, branches = [] } = useChat((chat) => chat);
  if (branches.length === 0) return null;
  const trigger = (
    <Button variant="ghost" size="sm" icon={GitBranch} disabled={exchanges.some(isPending)}>
      {count(branches.length, 'other branch', 'other branches')}
    </Button>
  );
  return (
    <div className="flex h-9 shrink-0 items-center border-t px-1.5">
      <Menu side="top" trigger={trigger}>
        {branches.map((branch) => (
          <MenuItem
            key={branch.exchanges.at(-1)?.id}
            hint={count(branch.exchanges.length, 'turn')}
            onSelect={() => getConversation().switchTo(branch)}
          >
            {nameOf(branch.exchanges.slice(-2))}
          </MenuItem>
        ))}
      </Menu>
    </div>
  );
}
