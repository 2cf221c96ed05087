import { WELCOME } from '../bot/blank';
import { ReparteeError } from '../errors';
import { formatOfFile } from '../files/formats';
import { listed } from '../text/wording';
import type { FoundBot } from './import-bot';
import { readApi } from './openapi/document';
import { writeTools } from './openapi/openapi';
import { promptFormats } from './prompts/formats';
import { planImport } from './prompts/plan';
import type { Source } from './source';

// Prompts and tools are no whole bot, so a new one is made to hold them.

/** A model chooses badly among many more. */
const MOST_TOOLS_FOR_AN_AGENT = 30;
const MAY_HAVE_A_FORMAT = /\.(json|ya?ml|prompty?)$/i;
const MAY_BE_READ = /\.(jsonl?|ya?ml|prompty?|txt|md|j2|jinja2?|[ct]sv|c?js)$/i;

function toolsImporter(path: string): FoundBot['importer'] {
  return {
    format: 'openapi',
    title: 'OpenAPI',
    convert(source, bot) {
      const api = readApi(path, source.text(path));
      bot.settings.name = api.title;
      const names = writeTools(api, bot, {}).map(({ name }) => name);
      const tools = names.slice(0, MOST_TOOLS_FOR_AN_AGENT);
      if (names.length > tools.length)
        bot.leaveOut(
          `The agent has the first ${tools.length} tools`,
          'contexts/main.yaml',
          'Give it those that it needs.',
        );
      bot.write('contexts/main.yaml', {
        blocks: [WELCOME, { when: 'everything_else', do: [{ agent: { tools } }] }],
      });
      bot.need('A model, for the agent that uses the tools.');
    },
  };
}

function promptsImporter(title: string): FoundBot['importer'] {
  return {
    format: 'prompts',
    title,
    convert(source, bot) {
      const paths = source.paths.filter((path) => MAY_BE_READ.test(path));
      const uploads = new Map(paths.map((path) => [path, new TextEncoder().encode(source.text(path))]));
      const { changes, imported, datasets, losses } = planImport(new Map(), uploads);
      if (changes.size === 0) throw new ReparteeError('nothing_imported', losses.join('\n'));
      for (const [path, text] of changes) bot.write(path, text);
      for (const _ of imported) bot.count('prompt');
      for (const { rows } of datasets) for (let row = 0; row < rows; row++) bot.count('data set row');
      for (const loss of losses) {
        const [, where = '', what = loss, why = ''] = /^(.*?): (.*?)\.(?: (.*))?$/s.exec(loss) ?? [];
        bot.leaveOut(what, where, why);
      }
    },
  };
}

/** The prompts, or else the one OpenAPI document, among files that hold nothing of another product. */
export function findParts(source: Source): FoundBot | undefined {
  const paths = source.paths.filter((path) => MAY_HAVE_A_FORMAT.test(path));
  const found = paths.map((path) => formatOfFile(path, source.text(path)));
  const formats = [...new Set(found)].flatMap((format) => format ?? []);
  if (formats.some((format) => format !== 'openapi' && !promptFormats[format])) return undefined;
  const titles = formats.flatMap((format) => promptFormats[format]?.title ?? []);
  if (titles.length > 0) return { importer: promptsImporter(listed(titles)), source };
  const [document, ...others] = paths.filter((_, at) => found[at] === 'openapi');
  if (document && others.length > 0)
    throw new ReparteeError(
      'bad_bot_source',
      `There are several OpenAPI documents here: ${listed([document, ...others])}. Import one at a time.`,
    );
  return document ? { importer: toolsImporter(document), source } : undefined;
}
