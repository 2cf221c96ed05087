import { applyChanges, type BotFiles, type FileChanges } from '../../bot/files';
import { kindOf, readKey } from '../../bot/schema/assertions';
import { DEFAULT_LABEL, DRAFT } from '../../bot/schema/prompt-labels';
import { asDraft, labelChanges, nextVersion } from '../../prompts/edits';
import type { Found } from '../../prompts/exchange/read';
import { checksumOf, editFrontMatter, splitFrontMatter } from '../../prompts/front-matter';
import { filesOfPrompt, libraryOf, promptPath } from '../../prompts/library';
import { readPrompt } from '../../prompts/prompt';
import { mapTexts } from '../literal';
import { tidyYaml } from '../tidy-yaml';
import type { Fields } from '../untyped';
import type { Tests } from './prompt-format';

type Lose = (what: string) => void;

function asName(text: string): string {
  return (
    text
      .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_')
      .replace(/^[\p{M}-]+/u, '')
      .slice(0, 80) || 'prompt'
  );
}

/** In a data set, a column of such a name does something unless it fills a variable. */
function hasMeaning(column: string): boolean {
  const key = readKey(column);
  return column === 'question' || column === 'checks' || (key !== undefined && !kindOf(key.kind).notAsColumn);
}

/** What an import adds to a bot's prompts and data sets. Nothing that the bot has is replaced. */
export class LibraryChanges {
  readonly changes = new Map<string, string | null>();
  readonly imported: { name: string; version: string }[] = [];
  readonly datasets: { name: string; rows: number }[] = [];
  unchanged = 0;
  #files: BotFiles;

  constructor(private readonly before: BotFiles) {
    this.#files = new Map([...before].filter(([path]) => /^(prompts|datasets)\//.test(path)));
  }

  /** Gives the prompt's name here. */
  addVersion(found: Found, lose: Lose): string {
    readPrompt(found.text);
    const name = this.#nameFor(found.name, lose);
    const entry = libraryOf(this.#files).get(name);
    const twin = entry?.versions.find(({ version }) => version === found.version);
    if (twin && entry?.versions.some(({ text }) => asDraft(text) === asDraft(found.text))) {
      this.unchanged++;
      return name;
    }
    const version = twin ? nextVersion(entry) : found.version;
    if (twin) lose(`${name}@${twin.version} exists with other text, so this one is ${version}.`);
    const checksum = checksumOf(splitFrontMatter(found.text).body);
    this.#write(promptPath(name, version), editFrontMatter(found.text, { version, checksum }));
    this.imported.push({ name, version });

    // A prompt that is in use keeps its default, even one that was only implied by being the newest.
    const inUse = libraryOf(this.before).get(name)?.versions[0]?.version;
    const wanted = inUse ? [[DEFAULT_LABEL, inUse]] : (found.labels ?? []).map((label) => [label, version]);
    const free = wanted.filter(([label = '']) => !entry?.labels.has(label));
    this.#apply(labelChanges(this.#files, name, Object.fromEntries(free)));
    return name;
  }

  /** Starts a prompt that the bot lacks as a draft, and gives its name here. */
  addDraft(wanted: string, text: string, lose: Lose): string {
    const name = this.#nameFor(wanted, lose);
    if (libraryOf(this.#files).has(name)) return name;
    this.#write(promptPath(name, DRAFT), text);
    lose(`${name} is an empty draft, for you to put the prompt's text in.`);
    return name;
  }

  /** Adds the rows as a data set, by which those of the prompts that have no eval.yaml are scored. */
  addTests(given: Tests, prompts: string[], lose: Lose): void {
    const { name, checks, rows } = this.#withPlainColumns(given, prompts, lose);
    if (rows.length + checks.length === 0) return;
    if (checks.length === 0 && rows.some((row) => row.checks.length === 0 && row.values.expected))
      lose('A row with no checks passes here if the answer contains its "expected".');
    const pathOf = (prompt: string) => `prompts/${prompt}/eval.yaml`;
    const own = (prompt: string) =>
      this.#files.get(pathOf(prompt)) ?? this.#files.get(`prompts/${prompt}/eval.yml`);
    const plan = (common: Fields[], added: Fields[]) => {
      const lines = rows.map(({ values, description, checks: more }) => {
        const all = [...added, ...more];
        return `${JSON.stringify({ source: description, ...values, checks: all.length > 0 ? all : undefined })}\n`;
      });
      const dataset = rows.length > 0 ? this.#datasetName(asName(name), lines.join('')) : undefined;
      const settings = tidyYaml({ dataset, checks: common.length > 0 ? common : undefined });
      const taken = prompts.filter((prompt) => (own(prompt) ?? settings) !== settings);
      return { dataset, text: lines.join(''), settings, taken };
    };
    const apart = plan(checks, []);
    // Where an eval.yaml cannot take the common checks, each row carries them.
    const { dataset, text, settings, taken } =
      prompts.length > 0 && apart.taken.length === 0 ? apart : plan([], checks);
    for (const prompt of taken)
      lose(
        `${prompt} keeps its eval.yaml. ${dataset ? `To run these tests, choose the data set ${dataset}.` : 'These checks are left out.'}`,
      );
    for (const prompt of prompts) if (own(prompt) === undefined) this.#write(pathOf(prompt), settings);
    if (!dataset) return;
    if (this.#files.has(`datasets/${dataset}.jsonl`)) return;
    this.#write(`datasets/${dataset}.jsonl`, text);
    this.datasets.push({ name: dataset, rows: rows.length });
  }

  #withPlainColumns(tests: Tests, prompts: string[], lose: Lose): Tests {
    const sources = prompts.flatMap((name) => libraryOf(this.#files).get(name) ?? []).flatMap(filesOfPrompt);
    const isRead = (column: string) =>
      sources.some(({ text }) => new RegExp(`\\{[{%][^}]*\\b${column}\\b`).test(text));
    const columns = new Set(tests.rows.flatMap(({ values }) => Object.keys(values)));
    const clashing = [...columns].filter(
      (column) => hasMeaning(column) && sources.length > 0 && !isRead(column),
    );
    if (clashing.length === 0) return tests;
    for (const column of clashing)
      lose(`The column "${column}" has a meaning here, so it is named ${column}_value.`);
    const uses = new RegExp(`(?<=\\{\\{ *|\\(|vars\\.)(${clashing.join('|')})\\b`, 'g');
    const renamed = (checks: Fields[]) =>
      mapTexts(checks, (text) => text.replace(uses, '$1_value')) as Fields[];
    const rows = tests.rows.map((row) => {
      const values = Object.entries(row.values).map(([key, value]) => [
        clashing.includes(key) ? `${key}_value` : key,
        value,
      ]);
      return { ...row, values: Object.fromEntries(values), checks: renamed(row.checks) };
    });
    return { ...tests, rows, checks: renamed(tests.checks) };
  }

  /** The name of the data set that holds this text, or a free one. */
  #datasetName(wanted: string, text: string): string {
    const taken = [...this.#files.keys()].map((path) => path.toLowerCase().replace(/\.\w+$/, ''));
    for (let number = 1; ; number++) {
      const name = number > 1 ? `${wanted}_${number}` : wanted;
      if (
        this.#files.get(`datasets/${name}.jsonl`) === text ||
        !taken.includes(`datasets/${name}`.toLowerCase())
      )
        return name;
    }
  }

  #nameFor(wanted: string, lose: Lose): string {
    const known = [...libraryOf(this.#files).keys()];
    const name = known.find((each) => each.toLowerCase() === asName(wanted).toLowerCase()) ?? asName(wanted);
    if (name !== wanted) lose(`"${wanted}" is named ${name}.`);
    return name;
  }

  #write(path: string, text: string): void {
    this.#apply(new Map([[path, text]]));
  }

  #apply(more: FileChanges): void {
    for (const [path, text] of more) this.changes.set(path, text);
    this.#files = applyChanges(this.#files, more);
  }
}
