import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { succeeded, unwrap } from '../../../browser/response';
import { api } from '../../../kit/api/client';
import { botParam, getBotId } from '../../../kit/bot/store';
import { askForName, askToConfirm } from '../../../kit/ui/ask';
import { Button } from '../../../kit/ui/button';
import { EntryList } from '../../../kit/ui/entry-list';
import { timeAgo } from '../../../kit/ui/format';
import { Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { AccessRow, AccessRowIcon } from '../../access/access-row';
import { type Secret, ShownOnce } from '../../access/shown-once';

const route = api.credentials.bots[':bot'].keys;

export function KeysSection({ children }: { children: ReactNode }): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: ['keys', getBotId()],
    queryFn: () => unwrap(route.$get({ param: botParam() })),
  });
  const [made, setMade] = useState<Secret>();
  const { mutate: change } = useMutation({
    mutationFn: (request: () => Promise<void>) => request(),
    onSuccess: () => refetch(),
  });

  async function create() {
    const name = await askForName({
      title: 'New API key',
      action: 'Create key',
      hint: 'Say what will use it, so that you know what revoking it stops.',
      validate: (given) =>
        data?.keys.some((key) => key.name === given) ? `"${given}" already exists.` : undefined,
    });
    if (!name) return;
    const { key } = await unwrap(route.$post({ param: botParam(), json: { name } }));
    setMade({
      title: name,
      description: 'Keep this key on a server, never in a web page.',
      label: 'API key',
      text: key,
    });
  }

  async function revoke(id: string, name: string) {
    const description = 'Whatever uses it is refused from now on. This cannot be undone.';
    if (await askToConfirm({ title: `Revoke ${name}?`, description, action: 'Revoke', danger: true }))
      await succeeded(route[':id'].$delete({ param: { ...botParam(), id } }));
  }

  return (
    <Section
      title="API keys"
      description="A key lets your own server say who is chatting, and message them first."
      actions={
        <Button size="sm" icon={Plus} onClick={() => change(create)}>
          New key
        </Button>
      }
    >
      {error && <Notice tone="bad">{error.message}</Notice>}
      {data && (
        <EntryList
          label="API keys"
          empty={<p className="p-4 text-center text-muted">This bot has no keys yet.</p>}
        >
          {data.keys.map(({ id, name, ending, created, last_used }) => (
            <AccessRow
              key={id}
              name={name}
              detail={`Ends in ${ending} · made ${timeAgo(created)} · ${last_used ? `last used ${timeAgo(last_used)}` : 'never used'}`}
              picture={<AccessRowIcon icon={KeyRound} />}
            >
              <Button size="sm" onClick={() => change(() => revoke(id, name))}>
                Revoke
              </Button>
            </AccessRow>
          ))}
        </EntryList>
      )}
      {children}
      {made && <ShownOnce secret={made} onClose={() => setMade(undefined)} />}
    </Section>
  );
}
