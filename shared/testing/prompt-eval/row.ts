import type { BotFiles } from '../../bot/files';
import { ReparteeError } from '../../errors';
import { readCell } from '../../files/cells/kinds';
import { isCode } from '../../files/cells/numbers';
import type { TypedColumn } from '../../files/cells/typed-table';
import { cellText, findColumn } from '../../files/table';
import type { Json, JsonObject } from '../../json';
import { isJsonObject } from '../../models/json-schema';
import { type Passage, type QuestionData, renderWithPassages } from '../../prompts/passages';
import type { ResolvedPrompt } from '../../prompts/reference';
import { promptInputs, type RenderedPrompt, renderPrompt } from '../../prompts/render';
import { cached } from '../../templates/cache';
import { type Cells, type KnownCell, LONE_CELLS } from '../../templates/cell-values';
import type { Flag, Inputs, Variable } from '../../templates/inputs';
import { EXPECTED_NAMES } from './expected';

/** A row's value for a name, whatever the case and spacing of its column. */
export function valueIn(row: JsonObject, name: string): Json | undefined {
  const column = findColumn({ columns: Object.keys(row) }, name);
  return column === undefined ? undefined : row[column];
}

function asJson(name: string, text: string): Json | undefined {
  if (!/^\s*(\{\s*["}]|\[\s*["{\]]|\[.*\]\s*$)/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    throw new ReparteeError('invalid_value', `The value of ${name} starts like JSON, but is not valid JSON.`);
  }
}

/** Paragraphs, or lines if there is only one paragraph. */
function itemsIn(text: string): string[] {
  return text.split(/\n\s*\n/.test(text.trim()) ? /\n\s*\n/ : '\n').flatMap((item) => item.trim() || []);
}

/** What their columns say of the cells in the row at a position. A column that is merely not typed says nothing. */
export function knownCells(columns: TypedColumn[], row: JsonObject, at: number): Cells {
  const cells = new Map<string, KnownCell>();
  for (const { name, kind, isChosen, values } of columns) {
    const text = row[name];
    if (typeof text !== 'string' || (kind === 'text' && !isChosen)) continue;
    // Where two columns hold the same text, the one that can read it counts.
    if ((cells.get(text)?.value ?? null) === null) cells.set(text, { kind, value: values[at] ?? null });
  }
  return cells;
}

/** Cells and form fields hold text, so each is read as what the template uses it for. */
function typed({ name, shape, fields }: Variable, value: Json, cells: Cells): Json {
  if (typeof value !== 'string') return value;
  if (shape === 'record') return asJson(name, value) ?? (value.trim() ? value : {});
  if (shape === 'list') {
    const key = fields.find((field) => field === 'text' || field === 'content') ?? fields[0];
    return asJson(name, value) ?? itemsIn(value).map((item) => (key ? { [key]: item } : item));
  }
  const known = cells.get(value);
  if (known?.kind === 'text' || isCode(value)) return value;
  // In its column, 1.049 may be a thousand and more.
  if (typeof known?.value === 'number' && known.value !== Number(value)) return value;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  // Only a number that prints as it was typed: 007 and 1.50 stay text.
  return String(Number(value)) === value && Number.isFinite(Number(value)) ? Number(value) : value;
}

function typedFlag({ values }: Flag, value: Json): Json {
  if (values || typeof value !== 'string') return value;
  return value === '' ? false : (readCell(value, 'yes_no') ?? value);
}

function recordsIn(row: JsonObject, name: string, key: string): JsonObject[] {
  const value = valueIn(row, name) ?? [];
  const list = typeof value === 'string' ? (asJson(name, value) ?? itemsIn(value)) : value;
  return (Array.isArray(list) ? list : [list]).map((item) => (isJsonObject(item) ? item : { [key]: item }));
}

/** The messages before the row's question. */
export function historyIn(row: JsonObject): QuestionData['history'] {
  return recordsIn(row, 'chat_history', 'content').map(({ role, content }) => ({
    role: role === 'assistant' ? 'assistant' : 'user',
    content: cellText(content),
  }));
}

const isAbout = cached(
  (column) => findColumn({ columns: [column] }, 'checks', 'source', ...EXPECTED_NAMES) !== undefined,
);

/** Whether a column says how to judge the row, or where it came from, and is no input. */
export function isAboutTheRow(column: string): boolean {
  return isAbout(column);
}

/** The values that a row has for these variables and flags. */
export function variablesFrom({ variables, flags }: Inputs, row: JsonObject, cells = LONE_CELLS): JsonObject {
  const given = <Input extends { name: string }>(
    input: Input,
    read: (input: Input, value: Json, cells: Cells) => Json,
  ): [string, Json][] => {
    const value = valueIn(row, input.name);
    return value === undefined ? [] : [[input.name, read(input, value, cells)]];
  };
  return Object.fromEntries([
    ...variables.flatMap((variable) => given(variable, typed)),
    ...flags.flatMap((flag) => given(flag, typedFlag)),
  ]);
}

export interface RenderedRow {
  rendered: RenderedPrompt;
  passages: Passage[];
}

/** Renders a prompt with one row of values, as the bot would. `found` are the passages that an index gave. */
export function renderRow(
  files: BotFiles,
  prompt: ResolvedPrompt,
  row: JsonObject,
  language: string,
  found?: Passage[],
  cells = LONE_CELLS,
): RenderedRow {
  const inputs = promptInputs(files, prompt);
  const locale = cellText(valueIn(row, 'locale')) || language;
  const variables = { locale, ...variablesFrom(inputs, row, cells) };
  const question = cellText(valueIn(row, 'question'));
  const passages =
    found ??
    recordsIn(row, 'context', 'text').map(({ text, content, title }) => ({
      text: cellText(text ?? content),
      title: cellText(title) || undefined,
    }));

  if (found || prompt.metadata.framework) {
    const history = historyIn(row);
    return {
      passages,
      rendered: renderWithPassages(files, prompt, { variables, question, passages, history, locale, cells }),
    };
  }
  const rendered = renderPrompt(files, prompt, { variables, locale, cells });
  const reads = (...names: string[]): boolean => inputs.variables.some(({ name }) => names.includes(name));
  // A prompt of rules alone is followed by the row's question, as it would be by the visitor's.
  const isWhole =
    !question || reads('question') || (rendered.hasRoles && rendered.messages.at(-1)?.role === 'user');
  const opening = rendered.hasRoles
    ? rendered.messages
    : [{ role: 'system' as const, content: rendered.text }];
  const messages = isWhole ? rendered.messages : [...opening, { role: 'user' as const, content: question }];
  const history = reads('chat_history', 'history') || messages.at(-1)?.role !== 'user' ? [] : historyIn(row);
  return { passages, rendered: { ...rendered, messages: messages.toSpliced(-1, 0, ...history) } };
}
