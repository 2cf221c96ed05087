import type { BotFiles } from '../bot/files';
import { DEFAULT_LABEL, DRAFT, LATEST, type LabelTarget, weightsOf } from '../bot/schema/prompt-labels';
import { didYouMean } from '../bot/suggest';
import { cachedBy } from '../cache';
import { ReparteeError } from '../errors';
import { hashOf } from '../random/hash';
import type { Included } from '../templates/includes';
import { filesOfPrompt, libraryOf, openPrompt, type PromptEntry, type PromptFile } from './library';
import { type Prompt, sectionOf } from './prompt';

/** `name`, `name@1.2.0`, `name@staging` or `name@1.0.0=80,1.1.0=20`, each with an optional `#section`. */
export interface Reference {
  name: string;
  selector?: string;
  section?: string;
}

export function parseReference(text: string): Reference {
  const [, name = '', selector, section] = /^([^@#]*)(?:@([^#]*))?(?:#(.*))?$/s.exec(text.trim()) ?? [];
  return { name, selector, section };
}

export function parseWeights(selector: string): [string, number][] {
  return selector.split(',').map((part) => {
    const [name = '', weight = '1'] = part.split('=');
    return [name.trim(), Number(weight)];
  });
}

export function findEntry(files: BotFiles, name: string): PromptEntry {
  const library = libraryOf(files);
  const entry = library.get(name);
  if (entry) return entry;
  const help = didYouMean(name, library.keys()) || ' Prompts are folders in prompts/.';
  throw new ReparteeError('unknown_prompt', `Unknown prompt "${name}".${help}`);
}

function findVersion(entry: PromptEntry, version: string): PromptFile {
  // With no draft, the newest version is what a draft would start from.
  const newest =
    version === DRAFT
      ? (entry.draft ?? entry.versions[0] ?? entry.drafts[0])
      : version === LATEST || version === DEFAULT_LABEL
        ? (entry.versions[0] ?? entry.drafts[0])
        : undefined;
  const found = newest ?? filesOfPrompt(entry).find((each) => each.version === version);
  if (found) return found;
  const known = [...filesOfPrompt(entry).map((each) => each.version), ...entry.labels.keys()];
  throw new ReparteeError(
    'unknown_version',
    `The prompt "${entry.name}" has no version or label "${version}". It has ${known.join(', ')}.`,
  );
}

export interface Share extends PromptFile {
  /** The version's share of the traffic, from 0 to 1. */
  share: number;
}

function shared(weights: [string, number][], find: (selector: string) => Share[]): Share[] {
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  if (!(total > 0) || weights.some(([, weight]) => weight < 0)) {
    throw new ReparteeError('invalid_split', 'A split gives each version a weight, as in 1.0.0=80,1.1.0=20.');
  }
  return weights.flatMap(([selector, weight]) =>
    find(selector).map((each) => ({ ...each, share: (each.share * weight) / total })),
  );
}

/** The versions that a selector can lead to, each with its share of the visitors. */
export function sharesOf(entry: PromptEntry, selector: string = DEFAULT_LABEL): Share[] {
  const ofVersion = (version: string): Share[] => [{ ...findVersion(entry, version), share: 1 }];
  const ofLabel = (label: string): Share[] => shared(weightsOf(entry.labels.get(label) ?? label), ofVersion);
  return shared(parseWeights(selector), ofLabel);
}

/** With no `default` written, it is the newest version. */
export function labelsOf({ labels, versions: [newest] }: PromptEntry): [string, LabelTarget][] {
  return labels.has(DEFAULT_LABEL) || !newest ? [...labels] : [[DEFAULT_LABEL, newest.version], ...labels];
}

/** The labels that lead to a version, each with the share of visitors that it sends there. */
export function labelsOn(entry: PromptEntry, version: string): { label: string; share: number }[] {
  return labelsOf(entry).flatMap(([label, target]) => {
    const weights = weightsOf(target);
    const weight = weights.find(([each]) => each === version)?.[1];
    return weight ? { label, share: weight / weights.reduce((sum, [, each]) => sum + each, 0) } : [];
  });
}

/** The same visitor always gets the same version. With no visitor, the largest share wins. */
function pick(name: string, shares: Share[], visitor: string | undefined): Share {
  const largest = shares.reduce((best, each) => (each.share > best.share ? each : best));
  if (visitor === undefined) return largest;
  let point = hashOf(`${name}\n${visitor}`) / 2 ** 32;
  for (const each of shares) {
    point -= each.share;
    if (point < 0) return each;
  }
  return largest;
}

export interface ResolvedPrompt extends Prompt, PromptFile, Included {
  name: string;
}

const sectionsOf = cachedBy((_prompt: Prompt) => new Map<string, Prompt>());

function narrowed(prompt: Prompt, anchor: string): Prompt {
  const section = sectionsOf(prompt).get(anchor) ?? sectionOf(prompt, anchor);
  sectionsOf(prompt).set(anchor, section);
  return section;
}

/** The file that a reference leads to, which need not compile. */
export function findSource(
  files: BotFiles,
  reference: string,
  visitor?: string,
): PromptFile & { id: string; name: string } {
  const { name, selector } = parseReference(reference);
  const { version, file, text } = pick(name, sharesOf(findEntry(files, name), selector), visitor);
  return { id: `${name}@${version}`, name, version, file, text };
}

export function resolvePrompt(files: BotFiles, reference: string, visitor?: string): ResolvedPrompt {
  const source = findSource(files, reference, visitor);
  const { section } = parseReference(reference);
  const whole = openPrompt(source);
  return section
    ? { ...source, ...narrowed(whole, section), id: `${source.id}#${section}` }
    : { ...source, ...whole };
}

/** Every way to name the bot's prompts, for a picker. */
export function referencesOf(files: BotFiles): string[] {
  const entries = [...libraryOf(files).values()];
  const pinned = entries.flatMap((entry) => {
    const labels = [...entry.labels.keys()].filter((label) => label !== DEFAULT_LABEL);
    return [...labels, ...filesOfPrompt(entry).map(({ version }) => version)].map(
      (selector) => `${entry.name}@${selector}`,
    );
  });
  return [...entries.map(({ name }) => name), ...pinned];
}
