import { usesNaming } from '@repartee/shared/authoring/names/rename-model';
import type { NamedFile } from '@repartee/shared/bot/bot';
import { type ToolFile, type ToolKindName, toolKinds } from '@repartee/shared/bot/schema/tool';
import { CircleHelp, Pencil, Plus, Trash2, Upload, Wrench } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Redirect, useLocation, useSearchParams } from 'wouter';
import { useSettings } from '../../kit/api/settings';
import { useBot } from '../../kit/bot/store';
import { FileEditor } from '../../kit/editor/file-editor';
import { Fields } from '../../kit/forms/controls/object';
import { FileForm } from '../../kit/forms/file-form';
import { TestRequest } from '../../kit/forms/web-call/test-request';
import { UsedBy } from '../../kit/nav/used-by';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { ListItem, ListLayout, ListNote, PanelBody, PanelHeader, Section } from '../../kit/ui/layout';
import { Menu, MenuItem, MenuSeparator, MoreMenu } from '../../kit/ui/menu';
import { Tabs } from '../../kit/ui/tabs';
import { deleteFile } from '../files/file-actions';
import { ImportToolsDialog } from './import-tools-dialog';
import { askToRenameTool, createTool, toolIcons } from './tool-edits';
import { TryTool } from './try-tool';

const kindNames = Object.keys(toolKinds) as ToolKindName[];

function NewToolMenu({ trigger, onImport }: { trigger: ReactElement; onImport(): void }): ReactNode {
  const [server] = useSettings().mcpServers;
  return (
    <Menu trigger={trigger}>
      {kindNames.map((kind) => (
        <MenuItem
          key={kind}
          icon={toolIcons[kind]}
          hint={toolKinds[kind].description}
          onSelect={() => createTool(kind, server?.name)}
        >
          {toolKinds[kind].label}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem
        icon={Upload}
        hint="Makes an HTTP call of each operation that you choose."
        onSelect={onImport}
      >
        Import from OpenAPI
      </MenuItem>
    </Menu>
  );
}

export function ToolsScreen(): ReactNode {
  const bot = useBot();
  const [isImporting, setImporting] = useState(false);
  const onImport = () => setImporting(true);
  const tools = [...bot.yaml.tool.values()];
  const open = bot.yaml.tool.get(useLocation()[0].slice(1));
  if (!open && tools[0]) return <Redirect replace to={`/${encodeURIComponent(tools[0].name)}`} />;

  const list = (
    <>
      {tools.map((tool) => (
        <ToolItem key={tool.name} tool={tool} selected={tool === open} />
      ))}
      {tools.length === 0 && <ListNote>No tools yet.</ListNote>}
      {open && (
        <UsedBy
          uses={usesNaming(bot, 'tool', open.name).map(({ place }) => place)}
          firstStep="On the Flow screen, give a block the Agent action and pick this tool."
        />
      )}
    </>
  );
  const add = (
    <Button needs="editor" size="sm" icon={Plus} aria-label="New tool">
      New
    </Button>
  );
  const first = (
    <Button needs="editor" variant="primary" icon={Plus}>
      Create a tool
    </Button>
  );
  return (
    <ListLayout title="Tools" list={list} actions={<NewToolMenu trigger={add} onImport={onImport} />}>
      {open ? (
        <OpenTool key={open.name} tool={open} />
      ) : (
        <EmptyState
          icon={Wrench}
          title="Give an agent something to work with"
          action={<NewToolMenu trigger={first} onImport={onImport} />}
        >
          A tool searches an index or the web, calls a service, or runs a script. An agent picks the right one
          for each question.
        </EmptyState>
      )}
      {isImporting && <ImportToolsDialog onClose={() => setImporting(false)} />}
    </ListLayout>
  );
}

function ToolItem({
  tool: { name, file, data },
  selected,
}: {
  tool: NamedFile<ToolFile>;
  selected: boolean;
}): ReactNode {
  const menu = (
    <MoreMenu needs="editor" label={`Actions for the tool ${name}`}>
      <MenuItem icon={Pencil} onSelect={() => askToRenameTool(name)}>
        Rename
      </MenuItem>
      <MenuItem icon={Trash2} danger onSelect={() => deleteFile(file)}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
  return (
    <ListItem
      href={`/${encodeURIComponent(name)}`}
      icon={data ? toolIcons[data.kind] : CircleHelp}
      {...{ selected, menu }}
    >
      {name}
    </ListItem>
  );
}

const views = [
  { value: 'form', label: 'Form' },
  { value: 'yaml', label: 'YAML' },
];

function OpenTool({ tool: { name, file, data } }: { tool: NamedFile<ToolFile> }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const view = data && search.get('tab') !== 'yaml' ? 'form' : 'yaml';
  const switcher = (
    <Tabs
      aria-label="View of the tool"
      value={view}
      tabs={views}
      onChange={(tab) => setSearch(tab === 'yaml' ? { tab } : {}, { replace: true })}
    />
  );
  return (
    <>
      <PanelHeader title={name} actions={switcher}>
        {data && <Badge>{toolKinds[data.kind].label}</Badge>}
        {data?.confirm && <Badge tone="info">Asks first</Badge>}
      </PanelHeader>
      {data && view === 'form' ? (
        <PanelBody className="@container p-5">
          <div className="mx-auto grid max-w-260 items-start gap-6 @2xl:grid-cols-[3fr_2fr] *:min-w-0">
            <FileForm file={file} schema={toolKinds[data.kind].schema}>
              {(field) => <Fields field={{ ...field, locals: ['args'] }} omit={['kind']} />}
            </FileForm>
            <div className="rounded-xl border bg-canvas p-3.5">
              {data.kind === 'http' ? (
                <Section title="Try it" description="Sends the request for real, with no question asked.">
                  <TestRequest place={{ file, path: [] }} />
                </Section>
              ) : (
                <TryTool name={name} tool={data} />
              )}
            </div>
          </div>
        </PanelBody>
      ) : (
        <FileEditor path={file} />
      )}
    </>
  );
}
