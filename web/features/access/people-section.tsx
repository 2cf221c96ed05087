import type { Role } from '@repartee/shared/access/roles';
import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound, Mail, Plus, Trash2, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { succeeded, unwrap } from '../../browser/response';
import { type Account, api } from '../../kit/api/client';
import { useRequest } from '../../kit/api/query';
import { readSession } from '../../kit/api/read-session';
import { can, useAccess } from '../../kit/ui/actor';
import { askToConfirm } from '../../kit/ui/ask';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { EntryDialog, EntryList } from '../../kit/ui/entry-list';
import { Field } from '../../kit/ui/field';
import { dateAndTime } from '../../kit/ui/format';
import { Section } from '../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { Loading } from '../../kit/ui/spinner';
import { AccessRow, AccessRowIcon } from './access-row';
import { Avatar } from './avatar';
import { aRole, roleOptions } from './role-options';
import { type Secret, ShownOnce } from './shown-once';
import { emailInput, TextField } from './sign-in-form';

const { accounts: accountsApi, invitations: invitationsApi } = api.accounts;

const linkFor = (email: string, { url, expires }: { url: string; expires: string }): Secret => ({
  title: `Send this link to ${email}`,
  description: `It works once, until ${dateAndTime(expires)}.`,
  label: 'One-time link',
  text: url,
});

export function PeopleSection(): ReactNode {
  const me = useAccess((access) => access.actor?.account?.id);
  const { data, error, refetch } = useQuery({
    queryKey: ['accounts'],
    queryFn: () => unwrap(accountsApi.$get()),
  });
  const [isInviting, setInviting] = useState(false);
  const [link, setLink] = useState<Secret>();
  const { mutate: change } = useMutation({
    mutationFn: (request: () => Promise<unknown>) => request(),
    // An owner may have changed their own role.
    async onSuccess() {
      await readSession();
      if (can('owner')) await refetch();
    },
  });

  async function setRole({ id }: Account, role: Role) {
    const question = {
      title: `Become ${aRole(role)}?`,
      description: 'Only another owner can make you an owner again.',
      action: 'Change my role',
    };
    if (id !== me || (await askToConfirm(question)))
      await succeeded(accountsApi[':id'].$patch({ param: { id }, json: { role } }));
  }

  async function remove({ id, name }: Account) {
    const description =
      'They are signed out at once, and the links that they made stop working. Their work stays.';
    if (await askToConfirm({ title: `Remove ${name}?`, description, action: 'Remove', danger: true }))
      await succeeded(accountsApi[':id'].$delete({ param: { id } }));
  }

  async function reset({ id, email }: Account) {
    setLink(linkFor(email, await unwrap(accountsApi[':id'].reset.$post({ param: { id } }))));
  }

  const accounts = data?.accounts.map((account) => (
    <AccessRow
      key={account.id}
      name={account.name}
      detail={account.email}
      picture={<Avatar name={account.name} className="size-8" />}
      badge={account.id === me && <Badge>You</Badge>}
    >
      <Select
        size="sm"
        aria-label={`Role of ${account.name}`}
        className="w-22"
        options={roleOptions}
        value={account.role}
        onChange={(role) => change(() => setRole(account, role))}
      />
      <MoreMenu label={`Actions for ${account.name}`}>
        <MenuItem icon={KeyRound} onSelect={() => change(() => reset(account))}>
          Make a link for a new password
        </MenuItem>
        <MenuItem icon={Trash2} danger onSelect={() => change(() => remove(account))}>
          Remove
        </MenuItem>
      </MoreMenu>
    </AccessRow>
  ));
  const invitations = data?.invitations.map(({ id, email, role, expires }) => (
    <AccessRow
      key={id}
      name={email ?? ''}
      detail={`Invited as ${aRole(role)}, until ${dateAndTime(expires)}`}
      picture={<AccessRowIcon icon={Mail} />}
    >
      <Button
        size="sm"
        onClick={() => change(() => succeeded(invitationsApi[':id'].$delete({ param: { id } })))}
      >
        Withdraw
      </Button>
    </AccessRow>
  ));
  const empty = (
    <EmptyState icon={Users} title="No accounts yet" className="py-8">
      To work with others, start the studio with <code className="whitespace-nowrap">--public-url</code> or{' '}
      <code className="whitespace-nowrap">--host</code>. It prints a link that makes the first account.
    </EmptyState>
  );
  return (
    <Section
      title="People"
      description={
        me
          ? 'A role holds for every bot on this server.'
          : 'On this machine nobody signs in. From anywhere else, these people can.'
      }
      actions={
        <Button size="sm" variant="primary" icon={Plus} onClick={() => setInviting(true)}>
          Invite
        </Button>
      }
    >
      {error && <Notice tone="bad">{error.message}</Notice>}
      {!data && !error && <Loading />}
      {accounts && invitations && (
        <EntryList label="People" empty={empty}>
          {[...accounts, ...invitations]}
        </EntryList>
      )}
      {isInviting && (
        <InviteDialog
          onClose={() => setInviting(false)}
          onMade={(made) => {
            setLink(made);
            void refetch();
          }}
        />
      )}
      {link && <ShownOnce secret={link} onClose={() => setLink(undefined)} />}
    </Section>
  );
}

function InviteDialog({ onMade, onClose }: { onMade(link: Secret): void; onClose(): void }): ReactNode {
  const [email, setEmail] = useState('');
  const [role, setRole] = useState<Role>('editor');
  const saving = useRequest(async () => {
    onMade(linkFor(email.trim(), await unwrap(invitationsApi.$post({ json: { email, role } }))));
    onClose();
  });
  return (
    <EntryDialog title="Invite someone" verb="Make a link" canSave {...{ saving, onClose }}>
      <TextField
        {...emailInput}
        autoComplete="off"
        hint="They sign in with it. No mail is sent: you pass on a link."
        value={email}
        onChange={setEmail}
      />
      <Field label="Role" hint={roleOptions.find(({ value }) => value === role)?.hint}>
        <Select<Role> options={roleOptions} value={role} onChange={setRole} />
      </Field>
    </EntryDialog>
  );
}
