import type { Field } from './fields';
import type { Records } from './records';
import { roleOf } from './roles';
import { nameFromEmail, readValue, type Value } from './values';

/** A record's value for each field. */
export type RecordValues = (Value | undefined)[];

/** So few records say little of how common a word is; this many unseen ones are counted with them. */
const UNSEEN_RECORDS = 30;

/** How common each value and word of a field is. */
export class Counts {
  private readonly keys = new Map<string, number>();
  private readonly words = new Map<string, number>();
  private total = UNSEEN_RECORDS;
  private equalPairs = 0;

  add({ key, words }: Value): void {
    const before = this.keys.get(key) ?? 0;
    this.keys.set(key, before + 1);
    for (const word of words) this.words.set(word, this.ofWord(word) + 1);
    this.equalPairs += 2 * before;
    this.total++;
  }

  ofWord(word: string): number {
    return this.words.get(word) ?? 0;
  }

  /** The share of records that hold the word, apart from the two being compared. */
  wordShare(word: string): number {
    return Math.min(1, Math.max(this.ofWord(word) - 1.5, 0.5) / this.total);
  }

  valueShare({ key }: Value): number {
    return Math.max((this.keys.get(key) ?? 0) - 2, 0) / this.total;
  }

  /** The chance that two records picked blindly differ. */
  get variety(): number {
    return Math.max(0.05, 1 - this.equalPairs / this.total ** 2);
  }
}

export function readRows(records: Records, fields: Field[], side: 'a' | 'b'): RecordValues[] {
  return records.rows.map((cells) =>
    fields.map((field) =>
      readValue(
        field.kind,
        field[side].map((at) => cells[at] ?? ''),
        field.written?.[side],
      ),
    ),
  );
}

export function countValues(fields: Field[], rows: RecordValues[]): Counts[] {
  return fields.map((_, at) => {
    const counts = new Counts();
    for (const { [at]: value } of rows) if (value) counts.add(value);
    return counts;
  });
}

/** Gives each record that has an email address and no name the name that the address suggests. */
export function guessNames(records: Records, rows: RecordValues[], fields: Field[], counts: Counts[]): void {
  const name = fields.findIndex(({ kind }) => kind === 'name');
  const known = counts[name];
  const sample = (at: number) => records.rows.slice(0, 200).flatMap((cells) => cells[at] || []);
  const email = records.columns.findIndex((header, at) => roleOf(header, sample(at)).kind === 'email');
  if (!known || email < 0) return;
  for (const [at, row] of rows.entries()) {
    const address = row[name] ? undefined : records.rows[at]?.[email]?.slice(0, 100).toLowerCase();
    if (address) row[name] = nameFromEmail(address, (word) => known.ofWord(word) > 0);
  }
}
