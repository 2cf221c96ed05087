import type { Bot } from '../bot/bot';
import type { ToolFile, ToolKindName } from '../bot/schema/tool';
import { ReparteeError } from '../errors';
import type { JsonObject } from '../json';
import type { AgentTool } from '../models/agent/use-tools';
import { fixCode } from '../models/code-fixer';
import { cutMiddle } from '../models/fit';
import { noModels } from '../models/port';
import { available } from '../retrieval/ports';
import { buildHttpRequest, type Renderer, responseData } from './http-call';
import type { ToolPorts } from './ports';
import { scriptFailure } from './script-failure';

export interface ToolContext {
  bot: Bot;
  ports: ToolPorts;
  /** Renders the tool's templates with `args` in scope. */
  renderer(args: JsonObject): Renderer;
  /** Puts a question for the visitor into their language. */
  translate?(text: string): string;
  /** What a script sees beside `args`. */
  globals: JsonObject;
}

type Offered = Pick<AgentTool, 'run'> & { suffix?: string; description?: string; parameters: JsonObject };
type Loader<Kind extends ToolKindName> = (
  file: Extract<ToolFile, { kind: Kind }>,
  context: ToolContext,
) => Offered[] | Promise<Offered[]>;

const oneText = (name: string, description: string): JsonObject => ({
  type: 'object',
  properties: { [name]: { type: 'string', description } },
  required: [name],
});
const QUERY = oneText('query', 'What to look for, as a question that stands by itself.');
const declared = (parameters: object | undefined): JsonObject => ({
  type: 'object',
  properties: {},
  ...parameters,
});

const loaders: { [Kind in ToolKindName]: Loader<Kind> } = {
  knowledge: ({ index: name }, { ports }) => [
    {
      parameters: QUERY,
      async run({ query }, { signal }) {
        const { findPassages } = await import('./find-passages');
        const index = await available(ports.knowledge, 'Knowledge')(name, { signal });
        return { passages: await findPassages([index], String(query), { ports }) };
      },
    },
  ],
  web_search: ({ max_results: maxResults, domains }, { ports }) => [
    {
      parameters: QUERY,
      async run({ query }, { signal }) {
        const results = await available(ports.searchWeb, 'Web search')(
          { query: String(query), maxResults, domains },
          { signal },
        );
        return {
          passages: results.map(({ title, url, text }) => ({ document: url, title, url, passage: text })),
        };
      },
    },
  ],
  http: (file, { ports, renderer }) => [
    {
      parameters: declared(file.parameters),
      async run(args, { signal }) {
        const response = await available(ports.http, 'HTTP')(buildHttpRequest(file, renderer(args)), {
          signal,
        });
        if (response.status >= 400)
          throw new Error(`The service answered ${response.status}. ${cutMiddle(response.body, 2000)}`);
        return { value: responseData(response) };
      },
    },
  ],
  script: ({ parameters, code, timeout_ms: timeoutMs, memory_mb: memoryMb }, { ports, globals }) => [
    {
      parameters: declared(parameters),
      async run(args) {
        const result = await available(
          ports.sandbox,
          'Scripts',
        )({ code, globals: { ...globals, args }, timeoutMs, memoryMb });
        if (result.outcome !== 'success') throw scriptFailure(result);
        return { value: result.value };
      },
    },
  ],
  code_fixer: ({ tests, rounds, model, timeout_ms: timeoutMs, memory_mb: memoryMb }, { ports }) => [
    {
      parameters: oneText('task', 'What to work out, with all the figures that it needs.'),
      async run({ task }, { signal, attempts }) {
        const messages = [{ role: 'user' as const, content: String(task) }];
        const request = { messages, inputs: {}, tests, rounds, model, timeoutMs, memoryMb, attempts };
        const outcome = await fixCode(
          ports.models ?? noModels,
          available(ports.sandbox, 'Scripts'),
          request,
          { signal },
        );
        if (!outcome.passed) throw new Error(outcome.feedback);
        return { value: outcome.value.value };
      },
    },
  ],
  async mcp({ server, tools: wanted }, { ports }) {
    const mcp = available(ports.mcp, 'MCP');
    const specs = await mcp.list({ server }, { signal: ports.signal });
    const missing = wanted?.find((name) => !specs.some((spec) => spec.name === name));
    if (missing)
      throw new ReparteeError('unknown_tool', `The MCP server "${server}" has no tool "${missing}".`);
    return specs
      .filter(({ name }) => !wanted?.length || wanted.includes(name))
      .map(({ name, description, parameters }) => ({
        suffix: name,
        description,
        parameters,
        async run(args, { signal }) {
          const { text, isError } = await mcp.call({ server, tool: name, arguments: args }, { signal });
          if (isError) throw new Error(text);
          return { value: text };
        },
      }));
  },
};

/** The tools that the named files of tools/ offer: one each, but for an MCP server. */
export async function loadTools(names: readonly string[], context: ToolContext): Promise<AgentTool[]> {
  const loaded = await Promise.all([...new Set(names)].map((name) => loadFile(name, context)));
  const taken = new Set<string>();
  return loaded.flat().map((tool) => {
    // Providers take only such names, and each only once.
    const plain = tool.spec.name.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W/g, '_').slice(0, 60);
    const name = taken.has(plain) ? `${plain}_${taken.size}` : plain;
    taken.add(name);
    const run: AgentTool['run'] = (args, options) =>
      context.ports.aroundTool?.(name, args, () => tool.run(args, options)) ?? tool.run(args, options);
    return { ...tool, spec: { ...tool.spec, name }, run };
  });
}

async function loadFile(name: string, context: ToolContext): Promise<AgentTool[]> {
  const file = context.bot.yaml.tool.get(name)?.data;
  if (!file) throw new ReparteeError('unknown_tool', `There is no tool "${name}" in tools/.`);
  const offered = await (loaders[file.kind] as Loader<ToolKindName>)(file, context);
  const { confirm } = file;
  return offered.map(({ suffix, description, parameters, run }) => ({
    spec: {
      name: suffix ? `${name}_${suffix}` : name,
      description: [file.description, description].filter(Boolean).join(' ') || name,
      parameters,
    },
    confirmation: confirm
      ? (args) => context.renderer(args).text(context.translate?.(confirm) ?? confirm)
      : undefined,
    run,
  }));
}
