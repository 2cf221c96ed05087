import type { Bot } from '../../bot/bot';
import type { Json, JsonObject } from '../../json';
import { botOf } from '../../test-support/bots';
import type { Ports } from '../ports';
import { type DialogueState, emptyState } from '../state';
import { runTurn } from '../turn';

/** The acceptable values, none for a reply that is no answer, or `?` for one whose value is not labelled. */
type Gold = Json[] | '?';

interface Reply {
  kind: string;
  language: string;
  now: string;
  text: string;
  gold: Gold;
  options?: string[];
}

interface Review {
  before: JsonObject;
  text: string;
  yes: boolean;
  after: Record<string, Json[]>;
}

interface Opening {
  text: string;
  gold: Record<string, Gold>;
}

export interface Figure {
  what: string;
  rows: number;
  percent: number;
  least?: number;
  most?: number;
  /** The rows that went the wrong way. */
  faults: string[];
}

const TARGETS = {
  'a time': { least: 93 },
  'a day': { least: 93 },
  'a name': { least: 93 },
  'a number or head count': { least: 93 },
  'yes or no': { least: 93 },
  'a choice whose option is named': { least: 93 },
  'days, times and numbers in French, Spanish and German': { least: 75 },
  'rare forms in English': {},
  'answers stored wrongly': { most: 2 },
  'non-answers stored': { most: 20 },
  'a yes to the read-back completes': { least: 93 },
  'a correction is applied': { least: 88 },
  'a correction completes the form': { most: 0 },
  'an opening message, every field right': { least: 85 },
} satisfies Record<string, Pick<Figure, 'least' | 'most'>>;

type Count = (what: keyof typeof TARGETS, happened: boolean, row: string) => void;

const FIGURE_OF: Record<string, keyof typeof TARGETS> = {
  time: 'a time',
  day: 'a day',
  name: 'a name',
  number: 'a number or head count',
  yesno: 'yes or no',
  choice: 'a choice whose option is named',
};
const TYPES: Record<string, string> = { day: 'date', yesno: 'yes_no' };
const BOOKING = [
  { into: 'party', type: 'people', ask: 'For how many?' },
  { into: 'day', type: 'date', ask: 'Which day?' },
  { into: 'time', type: 'time', ask: 'At what time?' },
];
const NAME = { into: 'name', type: 'name', ask: 'Under what name?' };

const bots = new Map<string, Bot>();

/** Sends messages to a bot whose every message starts a form, and gives what the form then holds. */
async function fill(form: object, locale: string, now: string, texts: string[], vars: JsonObject = {}) {
  const files = {
    'bot.yaml': { format: 1, name: 'Forms', language: locale },
    'contexts/main.yaml': {
      blocks: [{ when: { regular_expression: '.' }, do: [{ form: { name: 'form', ...form } }] }],
    },
  };
  const key = JSON.stringify(files);
  const bot = bots.get(key) ?? botOf(files);
  bots.set(key, bot);
  const ports: Ports = {
    now: () => new Date(now),
    random: () => 0,
    understand: async () => ({ intent: null, confidence: 0, ranking: [], entities: [] }),
  };
  let state: DialogueState = { ...emptyState(), vars };
  let isCompleted = false;
  for (const text of texts) {
    const result = await runTurn(bot, state, { text }, ports);
    if (result.turn.error) throw new Error(`"${text}" failed: ${result.turn.error.message}`);
    state = result.state;
    isCompleted = result.turn.forms?.[0]?.status === 'completed';
  }
  return { values: state.vars, isCompleted };
}

/** `--08-23` and `---19` hold only what the person said of a day. */
function isRight(value: Json | undefined, gold: Json[]): boolean {
  const plain = (each: Json | undefined): string => String(each).toLowerCase();
  return gold.some((one) =>
    plain(one).startsWith('--')
      ? plain(value).endsWith(plain(one).replace(/^-+/, '-'))
      : plain(one) === plain(value),
  );
}

async function countReply(row: Reply, set: string, isAlone: boolean, count: Count): Promise<void> {
  const { kind, language, now, text, gold, options } = row;
  const figure = FIGURE_OF[kind];
  if (!figure || gold === '?') return;
  const isHeadCount = kind === 'number' && (set === 'restaurant8k' || set === 'nlupp');
  const type = isHeadCount ? 'people' : (TYPES[kind] ?? kind);
  const others = [...BOOKING, NAME].filter(
    (other) => other.type !== type && !(kind === 'number' && other.type === 'people'),
  );
  const fields = [{ into: 'answer', type, ask: 'Well?', options }, ...(isAlone ? [] : others)];
  const { answer } = (await fill({ fields }, language, now, ['start', text])).values;
  const isStored = answer !== undefined && answer !== null;
  const shown = `${set} ${kind}: ${text} => ${JSON.stringify(answer)}, not ${JSON.stringify(gold)}`;
  if (gold.length === 0) return count('non-answers stored', isStored, shown);
  const right = isStored && isRight(answer, gold);
  count('answers stored wrongly', isStored && !right, shown);
  if (kind === 'choice' && !text.toLowerCase().includes(String(gold[0]).toLowerCase())) return;
  const checklist =
    language === 'en' ? 'rare forms in English' : 'days, times and numbers in French, Spanish and German';
  count(set === 'specs' ? checklist : figure, right, shown);
}

async function countReview({ before, text, yes, after }: Review, count: Count): Promise<void> {
  const form = { fields: BOOKING.map((field) => ({ ...field, prefill: true })), confirm: 'Shall I book it?' };
  const { values, isCompleted } = await fill(form, 'en', '2019-03-01T08:00:00Z', ['start', text], before);
  const right = Object.entries(after).every(([name, gold]) => isRight(values[name], gold));
  const shown = `${text} => ${JSON.stringify(values)}, not ${JSON.stringify(after)}`;
  if (yes) return count('a yes to the read-back completes', isCompleted && right, shown);
  count('a correction is applied', right && !isCompleted, shown);
  count('a correction completes the form', isCompleted, shown);
}

async function countOpening({ text, gold }: Opening, count: Count): Promise<void> {
  const { values } = await fill({ fields: [...BOOKING, NAME] }, 'en', '2018-04-16T08:00:00Z', [text]);
  const right = Object.entries(gold).every(([name, wanted]) => {
    const value = values[name] ?? undefined;
    return wanted === '?' || (wanted.length === 0 ? value === undefined : isRight(value, wanted));
  });
  count(
    'an opening message, every field right',
    right,
    `${text} => ${JSON.stringify(values)}, not ${JSON.stringify(gold)}`,
  );
}

/**
 * How well forms read the public replies, through whole turns. `rowsOf` gives the rows of a set.
 * `isAlone` asks each question by itself, and not as the first of a booking form's.
 */
export async function formFigures(rowsOf: (set: string) => unknown[], isAlone: boolean): Promise<Figure[]> {
  const tallies = new Map<string, { happened: boolean; row: string }[]>(
    Object.keys(TARGETS).map((what) => [what, []]),
  );
  const count: Count = (what, happened, row) => void tallies.get(what)?.push({ happened, row });
  for (const set of ['sgd', 'restaurant8k', 'nlupp', 'specs']) {
    for (const row of rowsOf(set)) await countReply(row as Reply, set, isAlone, count);
  }
  if (!isAlone) {
    for (const row of rowsOf('review')) await countReview(row as Review, count);
    for (const row of rowsOf('opening')) await countOpening(row as Opening, count);
  }
  return Object.entries(TARGETS).flatMap(([what, target]) => {
    const tally = tallies.get(what) ?? [];
    const percent = (100 * tally.filter(({ happened }) => happened).length) / tally.length;
    const faults = tally.filter(({ happened }) => happened === 'most' in target).map(({ row }) => row);
    return tally.length > 0 ? [{ what, rows: tally.length, percent, faults, ...target }] : [];
  });
}

export function isMet({ percent, least = 0, most = 100 }: Figure): boolean {
  return percent >= least && percent <= most;
}
