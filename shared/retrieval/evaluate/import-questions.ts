import type { Question } from '../../bot/schema/question-set';
import { ReparteeError } from '../../errors';
import { readCell } from '../../files/cells/kinds';
import { cellText, findColumn, type Table } from '../../files/table';

const COLUMNS = {
  question: ['question', 'query', 'text', 'input'],
  answer: ['answer', 'reference', 'reference answer', 'expected'],
  document: ['document', 'documents', 'source', 'source document', 'file'],
  passage: ['passage', 'source passage', 'context', 'quote'],
  unanswerable: ['unanswerable'],
};

/** The names that mark a table's header, for `readTable`. */
export const questionColumns = Object.values(COLUMNS).flat();

const isTicked = (cell: string): boolean => /^x$/i.test(cell) || readCell(cell, 'yes_no') === true;

export function questionsFromTable(table: Table, fileName: string): Question[] {
  const [question, answer, document, passage, unanswerable] = Object.values(COLUMNS).map((names) =>
    findColumn(table, ...names),
  );
  if (!question) {
    throw new ReparteeError(
      'bad_table',
      `${fileName} needs a column named question, and may have answer, document, passage and unanswerable. It has: ${table.columns.join(', ')}.`,
    );
  }
  return table.rows.flatMap((row) => {
    const cell = (column = '') => cellText(row[column]).trim() || undefined;
    const [text, documents] = [cell(question), row[document ?? '']];
    if (!text) return [];
    return {
      question: text,
      answer: cell(answer),
      document: Array.isArray(documents) ? documents.map(cellText) : cell(document),
      passage: cell(passage),
      unanswerable: isTicked(cell(unanswerable) ?? '') || undefined,
    };
  });
}
