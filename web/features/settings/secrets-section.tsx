import { KeyRound, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import type { SettingsView } from '../../kit/api/client';
import { useRequest } from '../../kit/api/query';
import { changeSettings, nameParam, settingsApi, useSettings } from '../../kit/api/settings';
import { NotEncrypted } from '../../kit/bot/not-encrypted';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { EntryDialog, EntryList } from '../../kit/ui/entry-list';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Section } from '../../kit/ui/layout';
import { Entry, KeyField, nameFault } from './server-entry';

type Secret = SettingsView['secrets'][number];

export function SecretsSection(): ReactNode {
  const { secrets } = useSettings();
  const [open, setOpen] = useState<{ saved?: Secret }>();
  const add = (
    <Button size="sm" variant="primary" icon={Plus} onClick={() => setOpen({})}>
      Add a secret
    </Button>
  );
  const empty = (
    <EmptyState icon={KeyRound} title="No secrets yet">
      An HTTP call names a secret, and the server adds its value on the way out. No bot, trace or model ever
      sees it.
    </EmptyState>
  );
  return (
    <Section title="Secrets" description="Tokens for the web services that bots call." actions={add}>
      {secrets.some(({ locked }) => !locked) && <NotEncrypted what="Secrets" />}
      <EntryList label="Secrets" empty={empty}>
        {secrets.map((secret) => (
          <Entry
            key={secret.name}
            table="secrets"
            icon={KeyRound}
            entry={secret}
            detail={`Goes only to ${secret.origins.join(', ')}`}
            loss="Its value is erased, and the calls that name it fail."
            onEdit={() => setOpen({ saved: secret })}
          />
        ))}
      </EntryList>
      {open && <SecretDialog saved={open.saved} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}

function SecretDialog({ saved, onClose }: { saved?: Secret; onClose(): void }): ReactNode {
  const { secrets } = useSettings();
  const [name, setName] = useState(saved?.name ?? '');
  const [value, setValue] = useState('');
  const [typed, setTyped] = useState(saved?.origins.join(', ') ?? '');
  const origins = (typed.match(/[^\s,]+/g) ?? []).map((origin) =>
    origin.includes('://') ? origin : `https://${origin}`,
  );
  const saving = useRequest(async () => {
    await changeSettings(
      unwrap(
        settingsApi.secrets[':name'].$put({
          param: nameParam(name),
          json: { value: value || undefined, origins },
        }),
      ),
    );
    onClose();
  });
  const fault = saved ? undefined : nameFault(name, secrets);
  const canSave = name !== '' && !fault && origins.length > 0 && (saved !== undefined || value !== '');
  return (
    <EntryDialog title={saved ? `Edit ${saved.name}` : 'Add a secret'} {...{ saving, canSave, onClose }}>
      <Field label="Name" error={fault}>
        <Input
          value={name}
          disabled={saved !== undefined}
          placeholder="shop_api"
          spellCheck={false}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <KeyField label="Value" value={value} onChange={setValue} isSaved={saved !== undefined} />
      <Field
        label="May be sent to"
        hint="One origin or several, with commas between. A call to any other is refused."
      >
        <Input
          value={typed}
          placeholder="https://api.example.com"
          spellCheck={false}
          onChange={({ target }) => setTyped(target.value)}
        />
      </Field>
    </EntryDialog>
  );
}
