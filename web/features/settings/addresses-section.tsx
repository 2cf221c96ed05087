import { Lock, Plus, ShieldCheck, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import { useRequest } from '../../kit/api/query';
import { changeSettings, settingsApi, useSettings } from '../../kit/api/settings';
import { Badge } from '../../kit/ui/badge';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { EntryList } from '../../kit/ui/entry-list';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Section } from '../../kit/ui/layout';

/** People paste the whole URL that was refused, so this reduces it to an address to allow. */
function asAllowance(text: string): string {
  return text.includes('://') && URL.canParse(text) ? new URL(text).host : text.trim();
}

export function AddressesSection(): ReactNode {
  const { allowedAddresses } = useSettings();
  const [text, setText] = useState('');
  const own = allowedAddresses.filter(({ locked }) => !locked).map(({ name }) => name);
  const saving = useRequest((addresses: string[]) =>
    changeSettings(unwrap(settingsApi['allowed-addresses'].$put({ json: { addresses } }))),
  );
  const empty = (
    <EmptyState icon={ShieldCheck} title="Only the public internet">
      Bots cannot reach this machine or its private network. Providers and MCP servers need no entry here.
    </EmptyState>
  );
  return (
    <Section
      title="Allowed addresses"
      description="The private, loopback and link-local addresses that HTTP calls, images and documents may come from."
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          saving.mutate([...own, asAllowance(text)], { onSuccess: () => setText('') });
        }}
      >
        <Field
          label="Address to allow"
          hint="A host, a host:port, an address, or a range such as 10.0.0.0/24. Every bot can then reach it."
          error={saving.error?.message.replace(/^addresses\S*: /, '')}
        >
          <div className="flex gap-2">
            <Input
              value={text}
              placeholder="crm.internal:8080"
              spellCheck={false}
              onChange={({ target }) => setText(target.value)}
            />
            <Button type="submit" icon={Plus} disabled={text.trim() === ''}>
              Allow
            </Button>
          </div>
        </Field>
      </form>
      <EntryList label="Allowed addresses" empty={empty}>
        {allowedAddresses.map(({ name, locked }) => (
          <li key={name} className="flex h-10 items-center justify-between pr-2 pl-3">
            <span className="truncate font-mono text-sm">{name}</span>
            {locked ? (
              <Badge>
                <Lock aria-hidden /> Environment
              </Badge>
            ) : (
              <IconButton
                icon={X}
                label={`Stop allowing ${name}`}
                onClick={() => saving.mutate(own.filter((other) => other !== name))}
              />
            )}
          </li>
        ))}
      </EntryList>
    </Section>
  );
}
