import { GitBranch } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../kit/ui/button';
import { count } from '../../kit/ui/format';
import { Menu, MenuItem } from '../../kit/ui/menu';
import { getConversation, useChat } from './chat-store';
import { chatName, isPending } from './exchange';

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
            {chatName(branch.exchanges.slice(-2))}
          </MenuItem>
        ))}
      </Menu>
    </div>
  );
}
