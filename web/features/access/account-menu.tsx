import type { Actor } from '@repartee/shared/access/roles';
import { KeyRound, LogOut, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { succeeded } from '../../browser/response';
import { api } from '../../kit/api/client';
import { useRequest } from '../../kit/api/query';
import { botUrl } from '../../kit/nav/urls';
import { Button } from '../../kit/ui/button';
import { EntryDialog } from '../../kit/ui/entry-list';
import { Menu, MenuItem, MenuSeparator } from '../../kit/ui/menu';
import { toast, toastError } from '../../kit/ui/toast';
import { Avatar } from './avatar';
import { aRole } from './role-options';
import { newPasswordInput, passwordInput, TextField } from './sign-in-form';

async function signOut(): Promise<void> {
  await succeeded(api.session.session.$delete());
  // A fresh page holds nothing that the session had read.
  location.assign('/');
}

export function AccountMenu({ actor, botId }: { actor: Actor; botId?: string }): ReactNode {
  const [isChanging, setChanging] = useState(false);
  const trigger = (
    <Button variant="ghost" aria-label={`Account: ${actor.name}`} className="ml-1 size-7 rounded-full p-0">
      <Avatar name={actor.name} className="size-7 text-sm" />
    </Button>
  );
  return (
    <>
      <Menu align="end" trigger={trigger}>
        <div className="px-2 py-1.5">
          <div className="truncate font-semibold">{actor.name}</div>
          <div className="truncate text-muted text-sm">
            {actor.account?.email}, {aRole(actor.role)}
          </div>
        </div>
        <MenuSeparator />
        {botId !== undefined && actor.role === 'owner' && (
          <MenuItem icon={Users} onSelect={() => navigate(`${botUrl(botId, 'settings')}/people`)}>
            People
          </MenuItem>
        )}
        <MenuItem icon={KeyRound} onSelect={() => setChanging(true)}>
          Change password
        </MenuItem>
        <MenuItem icon={LogOut} onSelect={() => signOut().catch(toastError)}>
          Sign out
        </MenuItem>
      </Menu>
      {isChanging && <PasswordDialog onClose={() => setChanging(false)} />}
    </>
  );
}

function PasswordDialog({ onClose }: { onClose(): void }): ReactNode {
  const [current, setCurrent] = useState('');
  const [password, setPassword] = useState('');
  const saving = useRequest(async () => {
    await succeeded(api.accounts.session.password.$put({ json: { current, password } }));
    toast('Your password is changed, and your other sessions have ended.');
    onClose();
  });
  return (
    <EntryDialog title="Change password" canSave {...{ saving, onClose }}>
      <TextField {...passwordInput} label="Current password" value={current} onChange={setCurrent} />
      <TextField {...newPasswordInput} label="New password" value={password} onChange={setPassword} />
    </EntryDialog>
  );
}
