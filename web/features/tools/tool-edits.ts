import { renameTool } from '@repartee/shared/authoring/names/rename-model';
import { nameSchema } from '@repartee/shared/bot/schema/names';
import { type ToolKindName, toolKinds } from '@repartee/shared/bot/schema/tool';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import type { JsonObject } from '@repartee/shared/json';
import { Braces, Cable, Globe, Library, type LucideIcon, Sparkles, Webhook } from 'lucide-react';
import { edit, editFile, getBot } from '../../kit/bot/store';
import { toolAddress } from '../../kit/nav/addresses/tools';
import { goTo } from '../../kit/nav/places';
import { askForName } from '../../kit/ui/ask';

export const toolIcons: Record<ToolKindName, LucideIcon> = {
  knowledge: Library,
  http: Webhook,
  script: Braces,
  web_search: Globe,
  mcp: Cable,
  code_fixer: Sparkles,
};

function faultOf(name: string): string | undefined {
  const isTaken = [...getBot().yaml.tool.keys()].some((other) => other.toLowerCase() === name.toLowerCase());
  return isTaken ? `"${name}" already exists.` : nameSchema.safeParse(name).error?.issues[0]?.message;
}

function startOf(kind: ToolKindName, name: string, server: string): JsonObject {
  const indexes = [...getBot().yaml.index.keys()];
  const starts: Record<ToolKindName, JsonObject> = {
    knowledge: { index: indexes.find((index) => name.includes(index)) ?? indexes[0] ?? '' },
    http: { url: '' },
    script: { code: '' },
    web_search: { description: 'Searches the web, for what is recent or not in the documents.' },
    mcp: { server },
    code_fixer: { description: 'Works out sums, dates and the like by writing and running code.' },
  };
  return { kind, description: '', ...starts[kind] };
}

/** `server` is the MCP server that a new tool of that kind starts with. */
export async function createTool(kind: ToolKindName, server = ''): Promise<void> {
  const { label, description } = toolKinds[kind];
  const name = await askForName({
    title: `New tool: ${label}`,
    description,
    hint: 'The model sees this name.',
    action: 'Create',
    placeholder: 'look_up_order',
    validate: faultOf,
  });
  if (!name) return;
  const text = editYaml('', [{ op: 'set', path: [], value: startOf(kind, name, server) }]);
  if (editFile(`Create the tool ${name}`, `tools/${name}.yaml`, () => text)) goTo(toolAddress(name));
}

export async function askToRenameTool(from: string): Promise<void> {
  const validate = (name: string) => (name === from ? undefined : faultOf(name));
  const to = await askForName({
    title: `Rename ${from}`,
    description: 'The agents that use it follow.',
    action: 'Rename',
    initial: from,
    validate,
  });
  if (to && to !== from && edit(`Rename the tool ${from}`, () => renameTool(getBot(), from, to)))
    goTo(toolAddress(to));
}
