import { Cable, PlugZap, Plus } from 'lucide-react';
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
import { count } from '../../kit/ui/format';
import { Input } from '../../kit/ui/input';
import { Section } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Entry, KeyField, nameFault } from './server-entry';

type Server = SettingsView['mcpServers'][number];

const route = settingsApi['mcp-servers'][':name'];

export function McpSection(): ReactNode {
  const { mcpServers } = useSettings();
  const [open, setOpen] = useState<{ saved?: Server }>();
  const add = (
    <Button size="sm" variant="primary" icon={Plus} onClick={() => setOpen({})}>
      Add a server
    </Button>
  );
  const empty = (
    <EmptyState icon={Cable} title="No MCP servers yet">
      Add one here, then offer its tools to an agent on the Tools screen.
    </EmptyState>
  );
  return (
    <Section title="MCP servers" description="Tools served by the Model Context Protocol." actions={add}>
      {mcpServers.some(({ hasKey, locked }) => hasKey && !locked) && <NotEncrypted what="Keys" />}
      <EntryList label="MCP servers" empty={empty}>
        {mcpServers.map((server) => (
          <ServerEntry key={server.name} server={server} onEdit={() => setOpen({ saved: server })} />
        ))}
      </EntryList>
      <p className="text-muted text-sm">
        A server that is a program on this machine is set in the file that <code>REPARTEE_SETTINGS</code>{' '}
        names, so that nothing can start one from a browser.
      </p>
      {open && <ServerDialog saved={open.saved} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}

function ServerEntry({ server, onEdit }: { server: Server; onEdit(): void }): ReactNode {
  const testing = useRequest(() => unwrap(route.test.$post({ param: nameParam(server.name) })));
  const tools = testing.data?.tools;
  const action = (
    <Button
      size="sm"
      icon={PlugZap}
      aria-label={`Test ${server.name}`}
      busy={testing.isPending}
      onClick={() => testing.mutate()}
    >
      Test
    </Button>
  );
  return (
    <Entry
      table="mcp-servers"
      icon={Cable}
      entry={server}
      detail={server.url ?? `Runs ${server.command}`}
      loss="The tools that use it stop working, in every bot."
      {...{ action, onEdit }}
    >
      {tools && (
        <Notice tone="good" title={`Connected. It offers ${count(tools.length, 'tool')}.`}>
          {tools.map(({ name, description }) => (
            <p key={name} className="truncate text-sm">
              <span className="font-mono">{name}</span> {description}
            </p>
          ))}
        </Notice>
      )}
      {testing.error && <Notice tone="bad">{testing.error.message}</Notice>}
    </Entry>
  );
}

function ServerDialog({ saved, onClose }: { saved?: Server; onClose(): void }): ReactNode {
  const { mcpServers } = useSettings();
  const [name, setName] = useState(saved?.name ?? '');
  const [url, setUrl] = useState(saved?.url ?? '');
  const [key, setKey] = useState('');
  const saving = useRequest(async () => {
    await changeSettings(
      unwrap(route.$put({ param: nameParam(name), json: { url, key: key || undefined } })),
    );
    onClose();
  });
  const fault = saved ? undefined : nameFault(name, mcpServers);
  return (
    <EntryDialog
      title={saved ? `Edit ${saved.name}` : 'Add an MCP server'}
      canSave={name !== '' && !fault && url !== ''}
      {...{ saving, onClose }}
    >
      <Field label="Name" error={fault}>
        <Input
          value={name}
          disabled={saved !== undefined}
          placeholder="crm"
          spellCheck={false}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <Field label="Address" hint="Its Streamable HTTP endpoint.">
        <Input
          value={url}
          placeholder="https://crm.example.com/mcp"
          spellCheck={false}
          onChange={({ target }) => setUrl(target.value)}
        />
      </Field>
      <KeyField label="Bearer token" value={key} onChange={setKey} isSaved={saved?.hasKey} isOptional />
    </EntryDialog>
  );
}
