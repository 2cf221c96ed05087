import { stringify as stringifyToml } from 'smol-toml';
import { stringify as stringifyYaml } from 'yaml';
import type { BotFiles } from '../../bot/files';
import { DEFAULT_LABEL } from '../../bot/schema/prompt-labels';
import { ReparteeError } from '../../errors';
import { TemplateError } from '../../templates/error';
import { compileTemplate } from '../../templates/template';
import { withoutUndefined } from '../front-matter';
import { filesOfPrompt, isVersion, libraryOf, type PromptEntry } from '../library';
import { findEntry, parseReference, type ResolvedPrompt, resolvePrompt } from '../reference';
import { promptInputs } from '../render';
import { convertBody, type Spelling } from './convert';
import { JINJA, MAKO, MANAGER, TEXTPROMPTS } from './spellings';

export interface Exported {
  files: Map<string, string>;
  /** Everything that the format could not hold. */
  losses: string[];
}

/** Keys that only Repartee reads. */
const OWN_KEYS = ['syntax', 'legacy', 'checksum'];

class Exporter implements Exported {
  readonly files = new Map<string, string>();
  readonly losses: string[] = [];

  constructor(readonly source: BotFiles) {}

  lose(what: string): void {
    if (!this.losses.includes(what)) this.losses.push(what);
  }

  body(prompt: ResolvedPrompt, spelling: Spelling, lose = (what: string) => this.lose(what)): string {
    // Fails on a cycle, which writing includes out would follow for ever.
    promptInputs(this.source, prompt);
    return convertBody(this.source, prompt, spelling, lose);
  }

  /** Names the front matter that is not among the keys kept. */
  keepOnly({ id, metadata }: ResolvedPrompt, kept: string[]): void {
    const lost = Object.keys(metadata.data).filter((key) => !kept.includes(key) && !OWN_KEYS.includes(key));
    if (lost.length) this.lose(`${id}: the format has no place for ${lost.join(', ')}.`);
  }

  loseOthers(entry: PromptEntry, versions: string[], labels: string[] = []): void {
    const others = filesOfPrompt(entry).flatMap(({ version }) => (versions.includes(version) ? [] : version));
    const unlabelled = [...entry.labels].flatMap(([label, target]) =>
      labels.includes(label) && typeof target === 'string' ? [] : label,
    );
    if (others.length) this.lose(`${entry.name}: ${others.join(', ')} left out.`);
    if (unlabelled.length)
      this.lose(`${entry.name}: the format has no place for the labels ${unlabelled.join(', ')}.`);
  }

  /** The version that the reference names, or for a bare name every saved one, oldest first. */
  versions(reference: string): ResolvedPrompt[] {
    const { name, selector } = parseReference(reference);
    const { versions } = findEntry(this.source, name);
    const wanted =
      selector || versions.length === 0
        ? [reference]
        : versions.map(({ version }) => `${name}@${version}`).reverse();
    return wanted.map((each) => resolvePrompt(this.source, each));
  }

  managerBody(prompt: ResolvedPrompt, include?: Spelling['include']): string {
    const text = (written: string): string => {
      if (/[{}]/.test(written))
        this.lose(
          `${prompt.id}: the format cannot escape braces, so those in the text may be read as variables.`,
        );
      return written;
    };
    return this.body(prompt, { ...MANAGER, text, include });
  }
}

function hasNull(value: unknown): boolean {
  return value === null || (typeof value === 'object' && Object.values(value).some(hasNull));
}

function textpromptsBody(out: Exporter, prompt: ResolvedPrompt): string {
  const losses: string[] = [];
  const body = out.body(prompt, TEXTPROMPTS, (what) => losses.push(what));
  try {
    const { flags } = compileTemplate(body, { syntax: 'braces' });
    if (flags.length && !TEXTPROMPTS.reads(prompt))
      losses.push(
        `${prompt.id}: conditions now take flags (${flags.map(({ name }) => name).join(', ')}), and blank lines around them may differ.`,
      );
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return out.body(prompt, { ...TEXTPROMPTS, reads: () => false, condition: undefined });
  }
  for (const loss of losses) out.lose(loss);
  return body;
}

function writeTextprompts(out: Exporter, references: string[]): void {
  for (const reference of references) {
    const prompt = resolvePrompt(out.source, reference);
    const { name, version, metadata } = prompt;
    const { title = name, description = '', author, created, data } = metadata;
    const extras = Object.entries(data).filter(
      ([key, value]) => !OWN_KEYS.includes(key) && key !== 'values' && !hasNull(value),
    );
    const standard = {
      title,
      description,
      version: version === 'draft' ? '' : version,
      author,
      created: created?.slice(0, 10),
    };
    const header = withoutUndefined({ ...standard, ...Object.fromEntries(extras), ...standard });
    out.files.set(
      `${name}.txt`,
      `---\n${stringifyToml(header).trimEnd()}\n---\n\n${textpromptsBody(out, prompt)}`,
    );
    out.keepOnly(prompt, Object.keys(header));
    out.loseOthers(findEntry(out.source, name), [version], [DEFAULT_LABEL]);
  }
}

function writeTexts(out: Exporter, references: string[]): void {
  for (const reference of references) {
    const prompt = resolvePrompt(out.source, reference);
    out.files.set(`${prompt.name}.txt`, out.managerBody(prompt));
    out.keepOnly(prompt, []);
    out.loseOthers(findEntry(out.source, prompt.name), [prompt.version], [DEFAULT_LABEL]);
  }
}

function writeManager(out: Exporter, references: string[]): void {
  const names = references.map((reference) => parseReference(reference).name);
  const keyOf = (name: string): string => name.replace(/[^\p{L}\p{N}_]/gu, '_').replace(/^(?=\d)/, 'p');
  const tables = references.map((reference) => {
    const [versions, chosen] = [out.versions(reference), resolvePrompt(out.source, reference)];
    const { name, metadata } = chosen;
    const keepsNumbers = versions.every(({ version }) => /^[1-9]\d*\.0\.0$/.test(version));
    const keys = versions.map(
      ({ version }, index) => `v${keepsNumbers ? Number.parseInt(version, 10) : index + 1}`,
    );
    if (!keepsNumbers)
      out.lose(
        `${name}: ${versions.map(({ version }, index) => `${version} becomes ${keys[index]}`).join(', ')}.`,
      );
    if (keyOf(name) !== name) out.lose(`${name} is renamed ${keyOf(name)}.`);
    const bodies = versions.map((prompt, index) => {
      out.keepOnly(prompt, ['version', 'meta']);
      const isWhole = prompt.template.includes.every((each) =>
        names.includes(parseReference(each.reference).name),
      );
      return [
        keys[index],
        out.managerBody(prompt, isWhole ? (other) => `{include ${keyOf(other)}}` : undefined),
      ];
    });
    out.loseOthers(
      findEntry(out.source, name),
      versions.map(({ version }) => version),
      [DEFAULT_LABEL],
    );
    const _default = keys[versions.findIndex(({ version }) => version === chosen.version)];
    return [keyOf(name), { _default, _meta: metadata.data.meta, ...Object.fromEntries(bodies) }];
  });
  out.files.set('prompts.yaml', stringifyYaml(Object.fromEntries(tables), { lineWidth: 0 }));
}

function writeDepot(out: Exporter, references: string[]): void {
  for (const reference of references) {
    const versions = out.versions(reference);
    for (const prompt of versions) {
      const { name, metadata } = prompt;
      const { author = null, changelog, created, description = null, model = null, tags, syntax } = metadata;
      const version = isVersion(prompt.version) ? prompt.version : '1.0.0';
      const header = {
        author,
        changelog,
        created_at: created,
        description,
        model,
        tags,
        template_id: name,
        version,
      };
      const body = out.body(prompt, syntax === 'mako' ? MAKO : JINJA);
      // Jinja drops one final line break, and braces does not.
      const ending = syntax === 'braces' && body.endsWith('\n') ? '\n' : '';
      out.files.set(
        `${name}/${version}.md`,
        `---\n${stringifyYaml(header, { lineWidth: 0 })}---\n${body.startsWith('\n') ? '\n' : ''}${body}${ending}`,
      );
      out.keepOnly(prompt, [...Object.keys(header), 'created']);
      out.lose(
        syntax === 'mako'
          ? `${name}: the files do not say that they are Mako. Choose that renderer.`
          : 'promptdepot escapes HTML in values unless you give it a Jinja environment that does not.',
      );
    }
    out.loseOthers(
      findEntry(out.source, parseReference(reference).name),
      versions.map(({ version }) => version),
    );
  }
}

export const EXPORT_FORMATS = {
  textprompts: writeTextprompts,
  'template-manager': writeManager,
  txt: writeTexts,
  promptdepot: writeDepot,
};

export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** Exports the prompts that the references name, or every prompt when there are none. */
export function exportPrompts(files: BotFiles, format: ExportFormat, references: string[] = []): Exported {
  const wanted = references.length ? references : [...libraryOf(files).keys()];
  const names = wanted.map((reference) => parseReference(reference).name);
  if (wanted.length === 0) throw new ReparteeError('no_prompts', 'This bot has no prompts to export.');
  if (new Set(names).size < names.length)
    throw new ReparteeError('invalid_request', 'Name each prompt once.');
  const out = new Exporter(files);
  EXPORT_FORMATS[format](out, wanted);
  return { files: out.files, losses: out.losses };
}
