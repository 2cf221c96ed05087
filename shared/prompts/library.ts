import compareVersions from 'semver/functions/compare';
import validVersion from 'semver/functions/valid';
import type { BotFiles } from '../bot/files';
import { parseFile } from '../bot/read/parse-file';
import { DRAFT, isDraft, type LabelTarget, promptLabelsSchema } from '../bot/schema/prompt-labels';
import { cachedBy } from '../cache';
import { cached } from '../templates/cache';
import { TemplateError } from '../templates/error';
import { type Prompt, readPrompt } from './prompt';

export interface PromptFile {
  /** A semantic version, or a draft's name. */
  version: string;
  file: string;
  text: string;
}

export interface PromptEntry {
  name: string;
  /** Newest first. */
  versions: PromptFile[];
  /** The one named `draft`, which is also the first of `drafts`. */
  draft?: PromptFile;
  drafts: PromptFile[];
  labels: ReadonlyMap<string, LabelTarget>;
  labelsFile: string;
}

export function isVersion(text: string): boolean {
  return /^\d/.test(text) && validVersion(text) !== null;
}

export function promptPath(name: string, version: string): string {
  return `prompts/${name}/${version}.md`;
}

const readLabels = cached(
  (text) => new Map(Object.entries(parseFile('', text, promptLabelsSchema).data ?? {})),
);

/** A bot's prompts by name. Nothing is compiled until it is opened. */
export const libraryOf = cachedBy((files: BotFiles): ReadonlyMap<string, PromptEntry> => {
  const library = new Map<string, PromptEntry>();
  for (const [file, text] of [...files].filter(([path]) => path.startsWith('prompts/')).sort()) {
    const [, name, version] = /^prompts\/([^/]+)\/([^/]+)\.md$/.exec(file) ?? [];
    if (!name || !version || (!isDraft(version) && !isVersion(version))) continue;
    const labelsFile = files.has(`prompts/${name}/labels.yml`)
      ? `prompts/${name}/labels.yml`
      : `prompts/${name}/labels.yaml`;
    const entry = library.get(name) ?? {
      name,
      versions: [],
      drafts: [],
      labels: readLabels(files.get(labelsFile) ?? ''),
      labelsFile,
    };
    if (version === DRAFT) entry.draft = { version, file, text };
    (isDraft(version) ? entry.drafts : entry.versions).push({ version, file, text });
    library.set(name, entry);
  }
  for (const { versions, drafts } of library.values()) {
    versions.sort((a, b) => compareVersions(b.version, a.version));
    drafts.sort((a, b) => (a.version < b.version ? -1 : 1));
  }
  return library;
});

export function filesOfPrompt({ drafts, versions }: PromptEntry): PromptFile[] {
  return [...drafts, ...versions];
}

// Keyed by text, so that compiled prompts outlive edits to the bot's other files.
const readings = cached((_text) => new Map<string, Prompt | TemplateError>());

/** The compiled prompt, or why it cannot be read. */
export function tryPrompt({ file, text }: Pick<PromptFile, 'file' | 'text'>): Prompt | TemplateError {
  const byFile = readings(text);
  let reading = byFile.get(file);
  try {
    reading ??= readPrompt(text, { file });
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    reading = error;
  }
  byFile.set(file, reading);
  return reading;
}

export function openPrompt(source: Pick<PromptFile, 'file' | 'text'>): Prompt {
  const reading = tryPrompt(source);
  if (reading instanceof TemplateError) throw reading;
  return reading;
}
