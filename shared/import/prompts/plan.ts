import coerceVersion from 'semver/functions/coerce';
import type { BotFiles, FileChanges } from '../../bot/files';
import { readYaml } from '../../bot/yaml/source';
import { ReparteeError } from '../../errors';
import { describeFormat, formatOfFile } from '../../files/formats';
import { FIRST_VERSION } from '../../prompts/edits';
import { readForeign } from '../../prompts/exchange/read';
import { normalise, writePrompt } from '../../prompts/front-matter';
import type { Syntax } from '../../templates/template';
import { KEY_MARK, withoutKeys } from '../keys';
import { fieldsOf, textOf } from '../untyped';
import { promptFormats } from './formats';
import { LibraryChanges } from './library-changes';
import type { PromptFormat, PromptSource } from './prompt-format';
import { type UploadOptions, Uploads } from './uploads';

export interface ImportPlan {
  changes: FileChanges;
  imported: { name: string; version: string }[];
  datasets: { name: string; rows: number }[];
  /** How many versions the bot had already. */
  unchanged: number;
  /** Everything that was changed or left out, each with its file. */
  losses: string[];
}

const MISSING_TEXT = "{# Still to build: this prompt's text could not be imported. #}\n";

/** The bot's own name for a provider's model, if it has that model. */
function modelNamed(files: BotFiles, model: string): string | undefined {
  const { data } = readYaml(files.get('bot.yaml') ?? files.get('bot.yml') ?? '');
  const models = Object.entries(fieldsOf(fieldsOf(data).models));
  return models.find(([name, settings]) => name === model || fieldsOf(settings).model === model)?.[0];
}

function orLeaveOut<Result>(
  what: string,
  lose: (what: string) => void,
  work: () => Result,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ReparteeError)) throw error;
    return void lose(`${what} is left out. ${error.message}`);
  }
}

function addFile(format: PromptFormat, source: PromptSource, files: BotFiles, library: LibraryChanges): void {
  const { lose } = source;
  const onKey = () => lose(`A key is not copied. ${KEY_MARK} stands in its place.`);
  const { prompts, tests } = withoutKeys(format.read(source), onKey) as ReturnType<PromptFormat['read']>;
  const names = prompts.flatMap(({ name, header, body, isMissing }) => {
    const wanted = textOf(header.model);
    const model = modelNamed(files, wanted);
    if (wanted && !model)
      lose(`The bot has no model named ${wanted}, so its default answers until you add one.`);
    const version = coerceVersion(textOf(header.version))?.version ?? FIRST_VERSION;
    const own = { ...header, model: model ?? header.model, syntax: 'jinja' };
    if (isMissing) return library.addDraft(name, writePrompt(own, MISSING_TEXT), lose);
    const text = writePrompt({ ...own, version }, body);
    return (
      orLeaveOut(`${name}@${version}`, lose, () => library.addVersion({ name, version, text }, lose)) ?? []
    );
  });
  if (tests) library.addTests(tests, names, lose);
}

/** A partial, or a file of tests, is read by itself only if no other file names it. */
const isPart = (path: string, text: string): boolean =>
  /(^|\/)_[^/]*\.prompt$/i.test(path) ||
  (/\.(json|ya?ml)$/i.test(path) && !/\b(prompts|messages)"?\s*:/.test(text));

/** Adds prompts, and their tests, from files in any known format. No saved version changes, and no label moves. */
export function planImport(
  files: BotFiles,
  given: ReadonlyMap<string, Uint8Array>,
  options: UploadOptions & { syntax?: Syntax } = {},
): ImportPlan {
  const losses = new Set<string>();
  const loseIn = (path: string, what: string): void => void losses.add(`${path}: ${what}`);
  const uploads = new Uploads(given, options, loseIn);
  const library = new LibraryChanges(files);
  const all = [...uploads.texts]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([path, text]) => ({ path, text, format: formatOfFile(path, text) }))
    .map((file) => ({ ...file, turn: file.format ? Number(isPart(file.path, file.text)) : 2 }))
    .sort((a, b) => a.turn - b.turn);
  // The prompts of promptfoo are Nunjucks, which is nearest to Jinja.
  const syntax = options.syntax ?? (all.some(({ format }) => format === 'promptfoo') ? 'jinja' : undefined);

  for (const { path, text, format } of all) {
    if (uploads.named.has(path)) continue;
    const lose = (what: string): void => loseIn(path, what);
    const reader = format && promptFormats[format];
    orLeaveOut('It', lose, () => {
      if (reader) {
        const name = path.replace(/^.*\/|(\.prompt)?\.[^./]+$/gi, '');
        const open = (reference: string) => uploads.open(path, reference);
        return addFile(reader, { path, name, text: normalise(text), open, lose }, files, library);
      }
      if (format) return lose(`It is ${describeFormat(format)}, which is not read, and is left out.`);
      const versions = readForeign({ path, text, beside: uploads.texts, syntax, lose });
      if (!versions) lose('It is not a prompt file, and is left out.');
      for (const found of versions ?? [])
        orLeaveOut(`${found.name}@${found.version}`, lose, () => library.addVersion(found, lose));
    });
  }
  const { changes, imported, datasets, unchanged } = library;
  return { changes, imported, datasets, unchanged, losses: [...losses] };
}
