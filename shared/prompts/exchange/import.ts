import { applyChanges, type BotFiles, type FileChanges } from '../../bot/files';
import { DEFAULT_LABEL } from '../../bot/schema/prompt-labels';
import { decodeText, looksBinary } from '../../files/decode';
import { describeFormat, formatOfFile } from '../../files/formats';
import { TemplateError } from '../../templates/error';
import type { Syntax } from '../../templates/template';
import { asDraft, labelChanges, nextVersion } from '../edits';
import { checksumOf, editFrontMatter, splitFrontMatter } from '../front-matter';
import { libraryOf, promptPath } from '../library';
import { readPrompt } from '../prompt';
import { type Found, readForeign } from './read';

export interface ImportPlan {
  changes: FileChanges;
  imported: { name: string; version: string }[];
  /** How many versions the bot had already. */
  unchanged: number;
  /** Everything that was changed or left out, each with its file. */
  losses: string[];
}

function asName(text: string): string {
  return (
    text
      .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_')
      .replace(/^[\p{M}-]+/u, '')
      .slice(0, 80) || 'prompt'
  );
}

/** The files of several folders or zips. If two have one path, each source is put under its number. */
export function distinctUploads(sources: [path: string, bytes: Uint8Array][][]): Map<string, Uint8Array> {
  const all = new Map(sources.flat());
  if (all.size === sources.flat().length) return all;
  return new Map(sources.flatMap((files, at) => files.map(([path, bytes]) => [`${at + 1}/${path}`, bytes])));
}

/** Adds prompts from files in any known format. No saved version changes, and no label that exists moves. */
export function planImport(
  files: BotFiles,
  uploads: ReadonlyMap<string, Uint8Array>,
  { syntax, encoding }: { syntax?: Syntax; encoding?: string } = {},
): ImportPlan {
  const changes = new Map<string, string | null>();
  const plan: ImportPlan = { changes, imported: [], unchanged: 0, losses: [] };
  const before = libraryOf(files);
  let current: BotFiles = new Map([...files].filter(([path]) => path.startsWith('prompts/')));
  const apply = (more: FileChanges): void => {
    for (const [path, text] of more) changes.set(path, text);
    current = applyChanges(current, more);
  };

  function add(found: Found, lose: (what: string) => void): void {
    readPrompt(found.text);
    const library = libraryOf(current);
    const name =
      [...library.keys()].find((known) => known.toLowerCase() === asName(found.name).toLowerCase()) ??
      asName(found.name);
    if (name !== found.name) lose(`"${found.name}" is named ${name}.`);
    const entry = library.get(name);
    const twin = entry?.versions.find(({ version }) => version === found.version);
    if (twin && entry?.versions.some(({ text }) => asDraft(text) === asDraft(found.text)))
      return void plan.unchanged++;
    const version = twin ? nextVersion(entry) : found.version;
    if (twin) lose(`${name}@${twin.version} exists with other text, so this one is ${version}.`);
    const text = editFrontMatter(found.text, {
      version,
      checksum: checksumOf(splitFrontMatter(found.text).body),
    });
    apply(new Map([[promptPath(name, version), text]]));
    plan.imported.push({ name, version });

    // A prompt that is in use keeps its default, even one that was only implied by being the newest.
    const inUse = before.get(name)?.versions[0]?.version;
    const wanted = inUse
      ? { [DEFAULT_LABEL]: inUse }
      : Object.fromEntries((found.labels ?? []).map((label) => [label, version]));
    apply(
      labelChanges(
        current,
        name,
        Object.fromEntries(Object.entries(wanted).filter(([label]) => !entry?.labels.has(label))),
      ),
    );
  }

  const sources = new Map<string, string>();
  for (const [path, bytes] of uploads) {
    const { text, warning } = decodeText(bytes, { encoding });
    const format = formatOfFile(path, text);
    const unread = looksBinary(text) ? 'not text' : format && `${describeFormat(format)}, which is not read`;
    const note = unread ? `It is ${unread}, and is left out.` : warning;
    if (note) plan.losses.push(`${path}: ${note}`);
    if (!unread) sources.set(path, text);
    // Its prompts are Nunjucks, which is nearest to Jinja.
    if (format === 'promptfoo') syntax ??= 'jinja';
  }
  for (const [path, text] of [...sources].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))) {
    const lose = (what: string): void => void plan.losses.push(`${path}: ${what}`);
    const orLeaveOut = (what: string, work: () => void): void => {
      try {
        work();
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        lose(`${what} is left out. ${error.message}`);
      }
    };
    orLeaveOut('It', () => {
      const all = readForeign({ path, text, beside: sources, syntax, lose });
      if (!all) lose('It is not a prompt file, and is left out.');
      for (const found of all ?? []) orLeaveOut(`${found.name}@${found.version}`, () => add(found, lose));
    });
  }
  return plan;
}
