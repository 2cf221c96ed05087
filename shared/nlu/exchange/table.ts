import type { NluFile } from '../../bot/schema/nlu';
import { ReparteeError } from '../../errors';
import { cellText, findColumn, type Table, writeCsv } from '../../files/table';
import { groupBy } from '../../group-by';
import { isRecord, type Json } from '../../json';
import { examplesOf } from '../corpus';
import { type Example, overlap, parseExample, writeExample } from '../example';
import { type Exported, emptyMaterial, type Material, markOf, Omissions } from './material';
import { isTranslationTable, readTranslations } from './translation-table';

const TEXT = ['text', 'utterance', 'sentence', 'example', 'phrase', 'query', 'question', 'message'];
const INTENT = ['intent', 'intent name', 'label', 'category', 'class'];
const MARKED = 'annotated';

export const EXPECTED_COLUMNS = [...TEXT, ...INTENT, MARKED, 'channel'];

export interface Destination {
  locale: string;
  /** Whether the bot knows a type of this name. */
  hasType(type: string): boolean;
}

/** Examples as `text,intent`, or a table of translations. */
export function readRows(table: Table, fileName: string, { locale, hasType }: Destination): Material {
  const [textColumn, intentColumn] = [findColumn(table, ...TEXT), findColumn(table, ...INTENT)];
  if (!textColumn && isTranslationTable(table)) return readTranslations(table);
  if (!textColumn || !intentColumn) {
    const found = table.columns.length
      ? `Its first row has: ${table.columns.slice(0, 8).join(', ')}.`
      : 'It is empty.';
    throw new ReparteeError(
      'missing_column',
      `${fileName} needs a header with the columns "text" and "intent". ${found}`,
    );
  }
  const [markedColumn, spanColumn] = [findColumn(table, MARKED), findColumn(table, 'entities')];
  const cells = table.rows.map((row, at) => {
    const text = cellText(row[textColumn]);
    const marked = parseExample(cellText(row[markedColumn ?? textColumn]));
    return {
      text,
      marked,
      spans: row[spanColumn ?? ''],
      intent: cellText(row[intentColumn]).trim(),
      line: table.lines[at],
    };
  });
  // `items[0](x)` is text. Brackets are a mark when the bot knows the type, or the file uses it again.
  const uses = groupBy(
    cells.flatMap(({ marked }) => marked.marks),
    ({ type }) => type,
  );
  const isType = (type: string): boolean => hasType(type) || (uses.get(type)?.length ?? 0) > 1;

  const left = new Omissions();
  const examples = cells.flatMap(({ text, marked, spans, intent, line }) => {
    if (!text.trim() || !intent) {
      left.add(`Skipped for having no ${intent ? 'text' : 'intent'}`, `line ${line}`);
      return [];
    }
    const isMarked = markedColumn
      ? marked.text === text
      : marked.marks.length > 0 && marked.marks.every(({ type }) => isType(type));
    if (!isMarked && marked.marks.length > 0) {
      const reason = markedColumn
        ? `Marks left out, as "${MARKED}" no longer matches the text`
        : 'Brackets kept as text, as they name no known entity';
      left.add(reason, `line ${line}`);
    }
    const example = isMarked
      ? marked
      : withSpans(text, spans, () =>
          left.add('Entities left out, as they do not fit the text', `line ${line}`),
        );
    return [{ locale, intent, text: example.text, marks: example.marks }];
  });
  for (const column of table.columns) {
    if (![textColumn, intentColumn, markedColumn, spanColumn].includes(column))
      left.add('Columns not used', column);
  }
  return { ...emptyMaterial(), examples, notes: [...table.warnings, ...left.notes()] };
}

/** JSON records may list `{ start, end, entity, role }`, counted in code points as Python writes them. */
function withSpans(text: string, spans: Json | undefined, onMisfit: () => void): Example {
  const example: Example = { text, marks: [] };
  if (!spans) return example;
  const points = [...text];
  const units = (count: unknown): number =>
    Number.isInteger(count) && Number(count) >= 0 && Number(count) <= points.length
      ? points.slice(0, Number(count)).join('').length
      : Number.NaN;
  for (const span of Array.isArray(spans) ? spans : [spans]) {
    const { start, end, entity, type = entity, role } = isRecord(span) ? span : ({} as Record<string, Json>);
    const mark = markOf(units(start), units(end), cellText(type), cellText(role));
    if (type && mark.start < mark.end && !example.marks.some((other) => overlap(other, mark)))
      example.marks.push(mark);
    else onMisfit();
  }
  example.marks.sort((a, b) => a.start - b.start);
  return example;
}

/** `text` is plain, for any other tool; `annotated` keeps the marks. */
export function exportCsv(file: NluFile): Exported {
  const examples = examplesOf(file);
  const hasBrackets = examples.some(
    ({ text, marks }) => marks.length > 0 || parseExample(text).text !== text,
  );
  const rows = examples.map((example) => ({
    text: example.text,
    intent: example.intent,
    [MARKED]: example.marks.length ? writeExample(example) : '',
  }));
  const left = new Omissions();
  for (const type of Object.keys(file.entities))
    left.add('CSV has no place for the values and patterns of', type);
  for (const [intent, sources] of Object.entries(file.intents)) {
    if (sources.length === 0) left.add('Left out for having no examples', intent);
  }
  return { text: writeCsv(['text', 'intent', ...(hasBrackets ? [MARKED] : [])], rows), notes: left.notes() };
}
