import type { Bot } from '../../bot/bot';
import { classifyFile } from '../../bot/file-kinds';
import { loadBot } from '../../bot/load';
import { languageName } from '../../bot/translation/languages';
import { ReparteeError } from '../../errors';
import { cellText, readTable } from '../../files/table';
import { groupBy } from '../../group-by';
import { isRecord } from '../../json';
import { readPairFile } from '../../retrieval/pairs/file';
import { pairUp } from '../pair-up';
import { placeTitle } from '../place-title';
import { conversationParts } from './conversation-parts';
import { type Part, quoted } from './part';
import { lineParts, PROMPT_FILE, promptParts } from './prompt-parts';

/** A changed file in the conversation's terms. */
export interface ChangeDescription {
  /** The card, prompt, language or document that the file is. */
  title: string;
  details: string[];
}

const MOST_DETAILS = 12;
/** How much of a long text is quoted before the first letter that differs. */
const LEAD_IN = 30;

const titles: [RegExp, (name: string, rest: string) => string][] = [
  [/^bot\.ya?ml$/, () => 'Settings'],
  [/^(?:translations|labels)\/(.+)\.ya?ml$/, (locale) => `${languageName(locale)} texts`],
  [/^nlu\/(.+)\.ya?ml$/, (locale) => `${languageName(locale)} intents and entities`],
  [/^prompts\/([^/]+)\/labels\.ya?ml$/, (name) => `Prompt ${name}: versions in use`],
  [PROMPT_FILE, (name, version) => `Prompt ${name}, ${version}`],
  [/^knowledge\/([^/]+)\/documents\/(.+)/, (index, name) => `${name} in ${index}`],
  [/^knowledge\/([^/]+)\/index\./, (index) => `Index ${index}`],
  [/^datasets\/(.+)\.columns\./, (name) => `Columns of the table ${name}`],
  [/^datasets\/(.+)\.\w+$/, (name) => `Table ${name}`],
  [/^tools\/(.+)\.ya?ml$/, (name) => `Tool ${name}`],
  [/^stories\/(.+)\.ya?ml$/, (name) => `Story ${quoted(name)}`],
];

const botOf = (path: string, text: string): Bot => loadBot(new Map([[path, text]])).draft;

function titleOf(path: string, text: string): string {
  for (const [pattern, title] of titles) {
    const found = pattern.exec(path);
    if (found) return title(found[1] ?? '', found[2] ?? '');
  }
  const kind = classifyFile(path)?.kind;
  const isCard = kind === 'context' || kind === 'script';
  return isCard ? `Card ${quoted(placeTitle(botOf(path, text), { file: path, path: [] }))}` : path;
}

const named = (what: string, text: string): Part => ({ what, text, at: what });

function tableParts(path: string, text: string): Part[] {
  const pairs = path.startsWith('knowledge/') ? readPairFile(text, path)?.pairs : undefined;
  if (pairs) {
    return pairs.flatMap(({ question, answer, wordings }) => [
      { what: 'the pair', text: question, at: answer },
      { ...named(`the answer to ${quoted(question)}`, answer), owner: question },
      ...wordings.map((wording) => ({
        ...named(`a wording of ${quoted(question)}`, wording),
        owner: question,
      })),
    ]);
  }
  const { columns, rows } = readTable(text, path);
  return rows.map((row) => {
    const cells = columns.map((column) => cellText(row[column]));
    return { what: 'the row', text: cells.join(', '), at: cells[0] ?? '' };
  });
}

function partsOf(path: string, text: string | undefined): Part[] {
  if (!text?.trim()) return [];
  if (/\.[ct]sv$/i.test(path)) return tableParts(path, text);
  const { kind, name = '' } = classifyFile(path) ?? {};
  if (!kind) return PROMPT_FILE.test(path) ? promptParts(text) : lineParts(text);
  const bot = botOf(path, text);
  if (kind === 'translations') {
    const entries = bot.yaml.translations.get(name)?.data?.texts ?? [];
    return entries.map(({ source, text: translation }) =>
      named(`the translation of ${quoted(source)}`, translation),
    );
  }
  if (kind === 'labels') {
    return Object.entries(bot.yaml.labels.get(name)?.data ?? {}).map(([label, wording]) =>
      named(
        `the label ${label}`,
        (isRecord(wording) ? Object.values(wording) : [wording]).flat().join(' / '),
      ),
    );
  }
  if (kind === 'nlu') {
    const { intents = {}, entities = {} } = bot.yaml.nlu.get(name)?.data ?? {};
    return [
      ...Object.entries(intents).flatMap(([intent, examples]) => [
        { what: 'the intent', text: intent, at: examples.join() },
        ...examples.map((example, at) => ({
          what: `an example of ${intent}`,
          text: example,
          at: String(at),
          owner: intent,
        })),
      ]),
      ...Object.entries(entities).map(([type, { values, patterns }]) =>
        named(`the entity ${type}`, [...Object.entries(values).flat(2), ...patterns].join(', ')),
      ),
    ];
  }
  return conversationParts(bot, kind, bot.yaml[kind].get(name)?.raw);
}

/** Those of `parts` that `others` lacks, counting repeats. */
function without(parts: Part[], others: Part[]): Part[] {
  const keyOf = ({ what, text }: Part) => `${what}\n${text}`;
  const left = groupBy(others, keyOf);
  const owners = new Set(others.flatMap(({ owner, text, what }) => [owner, text, `${what} ${quoted(text)}`]));
  return parts.filter(
    (part) => !left.get(keyOf(part))?.pop() && (part.owner === undefined || owners.has(part.owner)),
  );
}

function rewording(before: Part, after: Part): string {
  const [a, b] = [before, after].map(({ text }) => [...text.replace(/\s+/g, ' ').trim()]);
  const first = a?.findIndex((letter, at) => letter !== b?.[at]) ?? 0;
  const from = Math.max(0, (first < 0 ? (a?.length ?? 0) : first) - LEAD_IN);
  return `Changed ${after.what} from ${quoted(before.text, from)} to ${quoted(after.text, from)}`;
}

function detailsOf(before: Part[], after: Part[]): string[] {
  const [gone, added] = [without(before, after), without(after, before)];
  const goneByKind = groupBy(gone, ({ what }) => what);
  const reworded = new Map(
    [...groupBy(added, ({ what }) => what)].flatMap(([what, parts]) => [
      ...pairUp(goneByKind.get(what) ?? [], parts),
    ]),
  );
  const kept = new Set(reworded.values());
  const line = (verb: string, { what, text }: Part) =>
    `${verb} ${what}${/^the \S+$/.test(what) ? '' : ':'} ${quoted(text)}`;
  return [
    ...added.map((part) => {
      const earlier = reworded.get(part);
      return earlier ? rewording(earlier, part) : line('Added', part);
    }),
    ...gone.filter((part) => !kept.has(part)).map((part) => line('Removed', part)),
  ];
}

/** A side is undefined where the file is absent or is not text. */
export function describeChange(
  path: string,
  before: string | undefined,
  after: string | undefined,
): ChangeDescription {
  const title = titleOf(path, after ?? before ?? '');
  try {
    const all = detailsOf(partsOf(path, before), partsOf(path, after));
    const more = all.length > MOST_DETAILS ? [`And ${all.length - MOST_DETAILS} more`] : [];
    return { title, details: [...all.slice(0, MOST_DETAILS), ...more] };
  } catch (error) {
    // A table or a prompt that cannot be read still has its file's differences.
    if (error instanceof ReparteeError) return { title, details: [] };
    throw error;
  }
}
