import {
  type Measure,
  type PromptMeasure,
  promptMeasures,
  type TotalMeasure,
  totalMeasures,
  zeroes,
} from '@repartee/shared/insights/measures';
import type { Database } from '../../base/database/schema';
import type { ChatChannel } from '../../base/database/tables/chats';
import type { Period } from './period';

export interface Scope {
  db: Database;
  bot: string;
  period: Period;
  channel?: ChatChannel;
}

export type Totals = Record<TotalMeasure, number>;

interface Share {
  name: string;
  count: number;
}

type PromptResult = { prompt: string; version: string } & Record<PromptMeasure, number>;

export interface Report {
  totals: Totals;
  previous: Totals;
  /** By day, or by hour for one day, in the bot's time zone. */
  trend: ({ time: string } & Totals)[];
  /** Each list has the most frequent first. */
  intents: Share[];
  answers: Share[];
  topics: Share[];
  prompts: PromptResult[];
}

const LONGEST_LIST = 100;

function sums({ db, bot, channel }: Scope, measures: readonly Measure[], from: string) {
  return db
    .selectFrom('insight_counts')
    .select(({ fn }) => fn.sum<number>('amount').as('count'))
    .where('bot', '=', bot)
    .where('measure', 'in', measures)
    .where('hour', '>=', from)
    .$if(channel !== undefined, (query) => query.where('channel', '=', channel ?? 'web'));
}

function byKey(scope: Scope, measure: Measure) {
  return sums(scope, [measure], scope.period.from).select('key as name').groupBy('key');
}

function mostFrequent(scope: Scope, measure: Measure): Promise<Share[]> {
  return byKey(scope, measure).orderBy('count', 'desc').orderBy('name').limit(LONGEST_LIST).execute();
}

async function totalsOver(scope: Scope): Promise<Pick<Report, 'totals' | 'previous' | 'trend'>> {
  const { slots, previous: before } = scope.period;
  const [totals, previous] = [zeroes(totalMeasures), zeroes(totalMeasures)];
  const trend = new Map([...slots.values()].map((time) => [time, { time, ...zeroes(totalMeasures) }]));
  const rows = await sums(scope, totalMeasures, before.from)
    .select(['hour', 'measure'])
    .groupBy(['hour', 'measure'])
    .$narrowType<{ measure: TotalMeasure }>()
    .execute();
  for (const { hour, measure, count } of rows) {
    const slot = trend.get(slots.get(hour) ?? '');
    for (const sum of slot ? [slot, totals] : hour <= before.to ? [previous] : []) sum[measure] += count;
  }
  return { totals, previous, trend: [...trend.values()] };
}

async function promptResults(scope: Scope): Promise<PromptResult[]> {
  const results = new Map<string, PromptResult>();
  for (const measure of promptMeasures) {
    for (const { name, count } of await byKey(scope, `prompt_${measure}`).execute()) {
      const at = name.lastIndexOf('@');
      const result = results.get(name) ?? {
        prompt: name.slice(0, at),
        version: name.slice(at + 1),
        ...zeroes(promptMeasures),
      };
      results.set(name, { ...result, [measure]: count });
    }
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  // A thumb that was given and taken back leaves a row of zeroes.
  return [...results.values()]
    .filter(({ turns }) => turns > 0)
    .sort((a, b) => compare(a.prompt, b.prompt) || compare(b.version, a.version));
}

export async function reportOf(scope: Scope): Promise<Report> {
  return {
    ...(await totalsOver(scope)),
    intents: await mostFrequent(scope, 'intent'),
    answers: await mostFrequent(scope, 'answer'),
    topics: await mostFrequent(scope, 'topic'),
    prompts: await promptResults(scope),
  };
}

/** Turns through each row and edge of the canvas, by their traffic keys. */
export type Traffic = Record<'rows' | 'edges', Record<string, number>>;

export async function trafficOf(scope: Scope): Promise<Traffic> {
  const read = async (measure: Measure) =>
    Object.fromEntries((await byKey(scope, measure).execute()).map(({ name, count }) => [name, count]));
  return { rows: await read('row'), edges: await read('edge') };
}
