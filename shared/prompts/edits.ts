import increment from 'semver/functions/inc';
import type { BotFiles, FileChanges } from '../bot/files';
import { nameSchema } from '../bot/schema/names';
import {
  DEFAULT_LABEL,
  DRAFT,
  DRAFTS,
  type LabelTarget,
  labelNameSchema,
  weightsOf,
} from '../bot/schema/prompt-labels';
import { editYaml } from '../bot/yaml/edit';
import { ReparteeError } from '../errors';
import { TemplateError } from '../templates/error';
import { checksumOf, editFrontMatter, splitFrontMatter } from './front-matter';
import { isVersion, libraryOf, openPrompt, type PromptEntry, promptPath } from './library';
import { findEntry } from './reference';

export const BUMPS = ['patch', 'minor', 'major'] as const;
export const FIRST_VERSION = '1.0.0';

export function nextVersion(entry: PromptEntry | undefined, bump: (typeof BUMPS)[number] = 'minor'): string {
  const latest = entry?.versions[0]?.version;
  return (latest && increment(latest, bump)) ?? FIRST_VERSION;
}

/** Why a new prompt cannot have this name. Some file systems ignore case. */
export function nameFault(files: BotFiles, name: string): string | undefined {
  const twin = [...libraryOf(files).keys()].find((taken) => taken.toLowerCase() === name.toLowerCase());
  return twin
    ? `There is already a prompt named "${twin}".`
    : nameSchema.safeParse(name).error?.issues[0]?.message;
}

export function versionFault(entry: PromptEntry | undefined, version: string): string | undefined {
  if (!isVersion(version)) return `"${version}" is not a version such as 1.2.0.`;
  const isTaken = entry?.versions.some((each) => each.version === version);
  return isTaken
    ? `Version ${version} exists, and a saved version never changes. Use ${nextVersion(entry)}.`
    : undefined;
}

function requireName(files: BotFiles, name: string): PromptEntry | undefined {
  const entry = libraryOf(files).get(name);
  const fault = entry ? undefined : nameFault(files, name);
  if (fault) throw new ReparteeError('invalid_name', fault);
  return entry;
}

/** A version's text without what was true only of that version. */
export function asDraft(text: string): string {
  try {
    return editFrontMatter(text, {
      version: undefined,
      created: undefined,
      changelog: undefined,
      checksum: undefined,
    });
  } catch (error) {
    // Front matter that cannot be read is mended in the draft.
    if (error instanceof TemplateError) return text;
    throw error;
  }
}

/** Makes the prompt if it is new. */
export function writeDraft(files: BotFiles, name: string, text: string, draft = DRAFT): FileChanges {
  requireName(files, name);
  return new Map([[promptPath(name, draft), text]]);
}

/** The first name for a draft that neither a file nor a label has. */
export function freeDraft(
  { drafts, labels }: PromptEntry,
  taken: readonly string[] = [],
): string | undefined {
  const used = [...drafts.map(({ version }) => version), ...labels.keys(), ...taken];
  return DRAFTS.find((draft) => !used.includes(draft));
}

export interface VersionDetails {
  version: string;
  created: Date;
  author?: string;
  description?: string;
  tags?: string[];
  model?: string;
  changelog?: string[];
  /** Which draft is saved, if not the first. */
  draft?: string;
  /** These labels are moved to the new version. */
  labels?: string[];
}

/** Saves the draft, which then goes, or else the given text. What `name` alone leads to stays unless a label moves. */
export function saveVersion(
  files: BotFiles,
  name: string,
  details: VersionDetails,
  given?: string,
): FileChanges {
  const { version, created, labels = [], draft = DRAFT, ...described } = details;
  const entry = requireName(files, name);
  const fault = versionFault(entry, version);
  if (fault) throw new ReparteeError(isVersion(version) ? 'version_exists' : 'invalid_version', fault);
  const text = given ?? entry?.drafts.find((each) => each.version === draft)?.text;
  if (text === undefined) throw new ReparteeError('no_draft', `The prompt "${name}" has no draft to save.`);
  const file = promptPath(name, version);
  openPrompt({ file: given === undefined ? promptPath(name, draft) : file, text });

  const stated = Object.entries(described).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, value.length ? value : undefined]],
  );
  const stamp = {
    version,
    ...Object.fromEntries(stated),
    created: created.toISOString().replace(/\.\d+/, ''),
  };
  const changes = new Map<string, string | null>([
    [file, editFrontMatter(text, { ...stamp, checksum: checksumOf(splitFrontMatter(text).body) })],
  ]);
  if (given === undefined) changes.set(promptPath(name, draft), null);

  const pinned = entry?.labels.has(DEFAULT_LABEL)
    ? {}
    : { [DEFAULT_LABEL]: entry?.versions[0]?.version ?? version };
  const moved = { ...pinned, ...Object.fromEntries(labels.map((label) => [label, version])) };
  return new Map([...changes, ...labelChanges(files, name, moved)]);
}

/** Points labels at versions, with no check that those exist; undefined removes a label. */
export function labelChanges(
  files: BotFiles,
  name: string,
  targets: Record<string, LabelTarget | undefined>,
): FileChanges {
  const edits = Object.entries(targets).map(([label, value]) => {
    const fault = labelNameSchema.safeParse(label).error?.issues[0];
    if (fault) throw new ReparteeError('invalid_label', fault.message);
    return { op: 'set' as const, path: [label], value };
  });
  const file = libraryOf(files).get(name)?.labelsFile ?? `prompts/${name}/labels.yaml`;
  return new Map(edits.length ? [[file, editYaml(files.get(file) ?? '', edits)]] : []);
}

/** Moves a label, which is how a version is both promoted and rolled back. */
export function moveLabel(
  files: BotFiles,
  name: string,
  label: string,
  target: LabelTarget | undefined,
): FileChanges {
  const { versions } = findEntry(files, name);
  const weights = target === undefined ? undefined : weightsOf(target);
  const stray = weights?.find(([version]) => !versions.some((each) => each.version === version));
  if (stray)
    throw new ReparteeError(
      'unknown_version',
      `"${stray[0]}" is not a saved version of "${name}". A label names only saved ones.`,
    );
  if (weights && !(weights.every(([, weight]) => weight >= 0) && weights.some(([, weight]) => weight > 0))) {
    throw new ReparteeError('invalid_split', 'Each weight is a number from 0, and one must be above 0.');
  }
  return labelChanges(files, name, { [label]: target });
}

export function deletePrompt(files: BotFiles, name: string): FileChanges {
  return new Map(
    [...files.keys()].filter((path) => path.startsWith(`prompts/${name}/`)).map((path) => [path, null]),
  );
}
