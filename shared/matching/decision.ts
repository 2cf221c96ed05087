import { groupBy } from '../group-by';
import { capitalised } from '../text/wording';
import type { Field } from './fields';
import type { Level } from './kinds';
import type { Records } from './records';
import type { Candidate } from './weigh';

export type Judgement = 'duplicate' | 'not_duplicate' | 'review';
type Confidence = 'low' | 'medium' | 'high';

export interface Decision {
  judgement: Judgement;
  confidence: Confidence;
  reasoning: string;
  by: 'fields' | 'model' | 'person';
}

/** A decision about two rows, by position. */
export interface Pair extends Decision {
  a: number;
  b: number;
}

export interface Matching {
  a: Records;
  /** It is left out when one table is matched against itself. */
  b?: Records;
  fields: Field[];
  pairs: Pair[];
}

/** A field of two records, as they were written. */
export interface FieldTexts {
  label: string;
  a: string;
  b: string;
}

/** What the simulator shows of a look-up. */
export interface MatchDetail {
  candidates: (Decision & { id: string; fields: FieldTexts[] })[];
}

/** The least probability for each decision. */
const bands: [number, Judgement, Confidence][] = [
  [0.97, 'duplicate', 'high'],
  [0.7, 'duplicate', 'medium'],
  [0.15, 'review', 'low'],
  [0.03, 'not_duplicate', 'medium'],
];

const wording: Record<Level | 'missing', string> = {
  same: 'same',
  close: 'nearly the same',
  part: 'shortened on one side',
  model: 'a rare number in common',
  most: 'mostly the same',
  some: 'partly the same',
  variant: 'different in a telling word or number',
  different: 'different',
  missing: 'missing on a side',
};

export function bandOf(probability: number): Pick<Decision, 'judgement' | 'confidence'> {
  const [, judgement = 'not_duplicate', confidence = 'high'] =
    bands.find(([least]) => probability >= least) ?? [];
  return { judgement, confidence };
}

export function decide({ a, b, comparisons, probability, hasRival }: Candidate, fields: Field[]): Pair {
  const order = Object.keys(wording);
  const findings = fields
    .map(({ label }, at) => ({
      label,
      how: comparisons[at]?.how,
      level: comparisons[at]?.level ?? ('missing' as const),
    }))
    .sort((x, y) => order.indexOf(x.level) - order.indexOf(y.level));
  const reasons = [...groupBy(findings, ({ how, level }) => how ?? wording[level])].map(
    ([how, found]) => `${capitalised(how)}: ${found.map(({ label }) => label).join(', ')}.`,
  );
  if (hasRival) reasons.push('Another record fits as well or better.');
  return { a, b, ...bandOf(probability), reasoning: reasons.join(' '), by: 'fields' };
}

/** The two records side by side: the compared fields, then the columns that only one table has. */
export function textsOf(
  { a, b = a, fields }: Omit<Matching, 'pairs'>,
  pair: Pick<Pair, 'a' | 'b'>,
): FieldTexts[] {
  const text = (records: Records, row: number, columns: number[]) =>
    columns.flatMap((at) => records.rows[row]?.[at] || []).join(' ');
  const unpaired = (side: 'a' | 'b', { columns }: Records) =>
    columns.flatMap((label, at) =>
      fields.some((field) => field[side].includes(at)) ? [] : [{ label, a: [], b: [], [side]: [at] }],
    );
  return [...fields, ...unpaired('a', a), ...unpaired('b', b)]
    .map((field) => ({ label: field.label, a: text(a, pair.a, field.a), b: text(b, pair.b, field.b) }))
    .filter((field) => field.a || field.b);
}
