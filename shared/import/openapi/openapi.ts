import type { BotFiles, FileChanges } from '../../bot/files';
import { readYaml } from '../../bot/yaml/source';
import { ReparteeError } from '../../errors';
import type { ImportReport } from '../importer';
import { Names } from '../names';
import { NewBot } from '../new-bot';
import { type Fields, fieldsOf, itemsOf, textOf } from '../untyped';
import type { Api, Operation } from './document';
import { toolOf } from './tool';

/** Stands where a document names no server. The domain is reserved, so it is nobody's. */
const NO_SERVER = 'https://your-server.invalid';

export interface ToolOptions {
  /** By default, all. */
  operations?: Operation[];
  /** In place of the document's servers. Giving it confirms it. */
  server?: string;
  /** In place of the names made from the document's. */
  secret?: string;
}

export interface ImportedTool {
  name: string;
  operation: string;
}

const isWebAddress = (url: string): boolean => /^https?:\/\//i.test(url) && URL.canParse(url);

/** The first server with a whole address, with the defaults of its variables and with no password. */
function serverOf({ fields }: Operation): string {
  const urls = itemsOf(fields.servers)
    .map(fieldsOf)
    .map(({ url, variables }) =>
      textOf(url)
        .replace(/\{([^{}]+)\}/g, (whole, name) =>
          textOf(fieldsOf(fieldsOf(variables)[name]).default ?? whole),
        )
        .replace(/^\/\//, 'https://')
        .replace(/(?<=:\/\/)[^/]*@|[?#].*/g, ''),
    );
  return (
    urls.find((url) => isWebAddress(url) && !url.includes('{')) ??
    NO_SERVER + (urls.find((url) => url.startsWith('/')) ?? '')
  );
}

/** Writes a tool for each operation. `nameFor` gives its name, or nothing to pass it over. */
export function writeTools(
  { title, document, operations: all }: Api,
  bot: NewBot,
  { operations = all, server: given, secret }: ToolOptions,
  nameFor: (operation: Operation, tool: Fields) => string | undefined = ({ name }) => name,
): ImportedTool[] {
  if (given !== undefined && !isWebAddress(given))
    throw new ReparteeError('bad_url', `"${given}" is not a server's address. Start it with https://.`);
  if (document.webhooks) bot.leaveOut('Webhooks', 'webhooks', 'A tool makes calls, and takes none.');
  for (const [path, item] of Object.entries(fieldsOf(document.paths)))
    if (fieldsOf(item).$ref && !all.some((operation) => operation.path === path))
      bot.leaveOut('A path', path, `It is described in ${textOf(fieldsOf(item).$ref)}, which is not read.`);

  return operations.flatMap((operation) => {
    const where = operation.title;
    const server = (given ?? serverOf(operation)).replace(/\/+$/, '');
    const made = toolOf(document, operation, server, (what, why) => bot.leaveOut(what, where, why));
    bot.count('operation', typeof made !== 'string');
    if (typeof made === 'string') {
      bot.leaveOut('The operation', where, made);
      return [];
    }
    const { tool, security } = made;
    const hasServer = !server.startsWith(NO_SERVER);
    if (!hasServer)
      bot.leaveOut(
        "The server's address",
        where,
        `The document has none, so ${NO_SERVER} stands in. Give yours as the server.`,
      );
    if (security) {
      const name = secret ?? bot.secrets.of(security.scheme, `${title.slice(0, 20)} ${security.scheme}`);
      Object.assign(tool, { secret: name, ...security.sent });
      bot.need(`The secret "${name}": ${security.holds} for ${hasServer ? new URL(server).origin : title}.`);
    }
    if (!hasServer || !bot.sendsTo(server, where)) tool.unconfirmed = true;
    const name = nameFor(operation, tool);
    if (name === undefined) return [];
    bot.write(`tools/${name}.yaml`, tool);
    return { name, operation: where };
  });
}

export interface ToolPlan {
  changes: FileChanges;
  tools: ImportedTool[];
  report: ImportReport;
}

/** Adds tools to a bot. One that it has is kept, but for confirming its address. */
export function planTools(
  files: BotFiles,
  api: Api,
  options: ToolOptions & { isConfirmed?(url: string): boolean } = {},
): ToolPlan {
  const existing = [...files].flatMap(([path, text]) => {
    const name = /^tools\/([^/]+)\.ya?ml$/.exec(path)?.[1];
    return name ? { name, path, data: fieldsOf(readYaml(text).data) } : [];
  });
  const names = new Names(
    'operation',
    existing.map(({ name }) => name.toLowerCase()),
  );
  const bot = new NewBot(
    api.title,
    (url) => options.server !== undefined || (options.isConfirmed?.(url) ?? false),
  );
  const apartFromAddress = ({ url, unconfirmed, ...rest }: Fields) => JSON.stringify(rest);
  const tools = writeTools(api, bot, options, (operation, tool) => {
    const twin = existing.find(
      ({ name, data }) =>
        (data.method === tool.method && data.url === tool.url) ||
        (name === operation.name && data.unconfirmed && apartFromAddress(data) === apartFromAddress(tool)),
    );
    if (!twin) return names.fresh(operation.name);
    const isUntouched = twin.path.endsWith('.yaml') && apartFromAddress(twin.data) === apartFromAddress(tool);
    if (isUntouched && twin.data.unconfirmed && !tool.unconfirmed) return twin.name;
    bot.leaveOut(
      'An operation that is a tool already',
      operation.title,
      'The tool is kept as it is. Delete it to import it afresh.',
    );
    return undefined;
  });
  const { files: written, report } = bot.finish();
  const changes = new Map([...written].filter(([path]) => path.startsWith('tools/')));
  return { changes, tools, report: { format: 'openapi', title: 'OpenAPI', ...report } };
}
