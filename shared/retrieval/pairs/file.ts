import { cellText, readTable, writeCsv } from '../../files/table';
import type { JsonObject } from '../../json';
import { findPairs } from './find';
import { PAIR_COLUMN_NAMES, type Pair, pairColumnsOf, pairOfRow } from './table';
import { wordingKey } from './wording-key';

/** The document in which pairs are kept when the owner has brought no table. */
export const PAIR_FILE = 'faq.csv';

/** A table of pairs, as an editor holds it. */
export interface PairFile {
  /** As the file spells them. */
  columns: string[];
  /** `others` are the row's cells by column, so that those which mean nothing here are kept. */
  pairs: (Pair & { others?: JsonObject })[];
}

export type PairEdit = { add: Pair[] } | { change: number; to: Partial<Pair> } | { remove: number };

export function emptyPairFile(): PairFile {
  return { columns: ['question', 'answer', 'wordings'], pairs: [] };
}

/** Undefined for a table that has no question and answer columns. */
export function readPairFile(text: string, name = PAIR_FILE): PairFile | undefined {
  const { columns, rows } = readTable(text, name, { expect: PAIR_COLUMN_NAMES });
  const places = pairColumnsOf(columns);
  if (!places) return undefined;
  const cellsOf = (row: JsonObject) => columns.map((column) => cellText(row[column]));
  return { columns, pairs: rows.map((row) => ({ ...pairOfRow(cellsOf(row), places), others: row })) };
}

export function writePairFile({ columns: given, pairs }: PairFile): string {
  const lacksColumn = !pairColumnsOf(given)?.wordings.length && pairs.some(({ wordings }) => wordings.length);
  const columns = lacksColumn ? [...given, 'wordings'] : given;
  const places = pairColumnsOf(columns);
  const rows = pairs.map(({ question, answer, wordings, others }) => {
    const cellAt = (column: string, at: number) => {
      if (at === places?.question) return question;
      if (at === places?.answer) return answer;
      if (!places?.wordings.includes(at)) return others?.[column] ?? '';
      // A cell with a line break is split nowhere else, and the question among its wordings is dropped.
      const needsBreak = wordings.length === 1 && /[|;]|\?,? /.test(wordings.join());
      return at === places.wordings[0] ? [...wordings, ...(needsBreak ? [question] : [])].join('\n') : '';
    };
    return Object.fromEntries(columns.map((column, at) => [column, cellAt(column, at)]));
  });
  return writeCsv(columns, rows);
}

export function editPairs(file: PairFile, edit: PairEdit): PairFile {
  if ('remove' in edit) return { ...file, pairs: file.pairs.filter((_, at) => at !== edit.remove) };
  if ('change' in edit)
    return {
      ...file,
      pairs: file.pairs.map((pair, at) => (at === edit.change ? { ...pair, ...edit.to } : pair)),
    };
  const pairs = [...file.pairs];
  const places = new Map(pairs.map(({ question }, at) => [wordingKey(question), at]));
  for (const added of edit.add) {
    const at = places.get(wordingKey(added.question)) ?? pairs.length;
    const known = pairs[at];
    pairs[at] = known ? { ...known, ...withWordings(known, added.wordings), answer: added.answer } : added;
    places.set(wordingKey(added.question), at);
  }
  return { ...file, pairs };
}

/** Adds another table's new pairs and wordings. A question that both have keeps its own answer. */
export function mergePairFiles(
  own: PairFile,
  other: PairFile,
): { file: PairFile; added: number; differing: number } {
  const answers = new Map(own.pairs.map(({ question, answer }) => [wordingKey(question), answer]));
  const given = other.pairs.filter(({ question, answer }) => question && answer);
  const add = given.map((pair) => ({
    ...pair,
    answer: answers.get(wordingKey(pair.question)) || pair.answer,
  }));
  const file = editPairs(own, { add });
  const differing = given.filter(({ answer }, at) => answer !== add[at]?.answer).length;
  return { file, added: file.pairs.length - own.pairs.length, differing };
}

function withWordings({ question, wordings }: Pair, added: string[]): Pick<Pair, 'wordings'> {
  const known = new Set(['', ...[question, ...wordings].map(wordingKey)]);
  const isNew = (wording: string) => known.size < known.add(wordingKey(wording)).size;
  return { wordings: [...wordings, ...added.map((wording) => wording.trim()).filter(isNew)] };
}

/** The pairs in what someone pasted: a spreadsheet's cells, with or without their header, or text. */
export function pastedPairs(pasted: string): Pair[] {
  const text = pasted.replace(/\r\n?/g, '\n');
  const written = text.includes('\t') ? [] : findPairs(text);
  if (written.length > 0) {
    return written.map(({ questions: [question = '', ...wordings], answer }) => ({
      question,
      wordings,
      answer: text.slice(answer.start, answer.end),
    }));
  }
  const header = emptyPairFile().columns.join(text.includes('\t') ? '\t' : ',');
  const table = readPairFile(text) ?? readPairFile(`${header}\n${text}`);
  return (table?.pairs ?? [])
    .filter(({ question, answer }) => question && answer)
    .map(({ question, wordings, answer }) => ({ question, wordings, answer }));
}
