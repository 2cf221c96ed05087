import { cellText, findColumn } from '../../files/table';
import type { JsonObject } from '../../json';

/** The headings that can only mean the answer that a row should get. */
export const EXPECTED_NAMES = [
  'expected',
  ...['answer', 'output', 'response', 'reply', 'result', 'value'].map((noun) => `expected ${noun}`),
  ...['correct', 'reference', 'ideal', 'gold', 'golden'].map((adjective) => `${adjective} answer`),
  'ideal',
  'ground truth',
  'réponse attendue',
  'respuesta esperada',
  'erwartete antwort',
  'risposta attesa',
  'resposta esperada',
  'verwacht antwoord',
];

/** A column headed `answer` may be an input, so it comes last, and makes no check unasked. */
export function expectedColumn(columns: string[]): string | undefined {
  return findColumn({ columns }, ...EXPECTED_NAMES, 'answer');
}

export function expectedIn(row: JsonObject): string {
  return cellText(row[expectedColumn(Object.keys(row)) ?? 'expected']);
}

/** The data set's column for a heading, so that expected answers stay in one column whatever they are called. */
export function columnFor(table: { columns: string[] }, heading: string): string | undefined {
  const isExpected = findColumn({ columns: [heading] }, ...EXPECTED_NAMES);
  return findColumn(table, heading) ?? (isExpected && expectedColumn(table.columns));
}
