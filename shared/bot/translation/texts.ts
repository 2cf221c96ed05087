import { cachedBy } from '../../cache';
import { groupBy } from '../../group-by';
import { isRecord } from '../../json';
import { actionKinds } from '../actions/table';
import type { Bot, NamedFile } from '../bot';
import { type FileKindName, fileKinds } from '../file-kinds';
import { startsWith, valueAt } from '../path';
import type { Place } from '../problem';
import type { FieldHint } from '../schema/fields';
import { findKind } from '../schema/kinds';
import { type Shape, shapeOf } from '../schema/shape';
import { withoutVars } from '../variable-name';
import { enclosingActions, type Visit, walk } from '../walk';
import { sourceKey } from './lookup';
import { shownTables } from './table-cells';
import { hasWords } from './variables';

/** Words that a visitor is shown, or may type, at one place of the bot. */
export interface VisitorText {
  source: string;
  place: Place;
  /** Its job there, such as "Message" or "Button". */
  role: string;
  /** A keyword or a synonym, which needs no translation for the bot to work. */
  isTyped: boolean;
}

const CONVERSATION_FILES = ['context', 'script', 'story', 'tool', 'index', 'bot'] satisfies FileKindName[];

export function wordsOf({ words, widget }: Shape): NonNullable<FieldHint['words']> {
  return words ?? (widget === 'template' ? 'shown' : 'none');
}

/** By the key of the list that holds a title, or by the field's own key. */
const roles: Record<string, string> = {
  buttons: 'Button',
  quick_replies: 'Button',
  starters: 'Button',
  ice_breakers: 'Button',
  options: 'Button',
  items: 'Menu item',
  rows: 'Row',
  cards: 'Card',
};

function roleOf(visit: Visit): string {
  const { shape, path } = visit;
  const action = enclosingActions(visit)[0]?.name ?? '';
  const isInForm = action === 'form' || action === 'question';
  if (wordsOf(shape) === 'typed' || !shape.label) return isInForm ? 'Synonym' : 'Keyword';
  if (path.at(-1) === 'title' && typeof path.at(-2) === 'number')
    return isInForm ? 'Option' : (roles[String(path.at(-3))] ?? 'Title');
  if (path.at(-2) === 'titles') return 'Button';
  if (shape.label !== 'Text') return shape.label;
  const kind = findKind(actionKinds, action);
  return kind?.group === 'reply' ? 'Message' : (kind?.label ?? 'Text');
}

/** A question with no label goes by its variable, which the visitor sees if there is a read-back or no wording. */
function impliedLabel({ shape, value, path }: Visit, raw: unknown): string | undefined {
  const isQuestion = shape.type === 'object' && 'into' in shape.fields && 'ask' in shape.fields;
  if (!isQuestion || !isRecord(value) || value.label || typeof value.into !== 'string') return undefined;
  const confirm = value.confirm ?? valueAt(raw, [...path.slice(0, -2), 'confirm']);
  return confirm || !value.ask ? withoutVars(value.into).replaceAll('_', ' ') : undefined;
}

/** A hint on "one or many" holds for each of them. */
function wordsAt({ shape, parent }: Visit): FieldHint['words'] {
  return shape.words ?? parent?.shape.words ?? parent?.parent?.shape.words ?? wordsOf(shape);
}

const textsOfKind = (kind: FileKindName) =>
  cachedBy(({ file, raw }: NamedFile<unknown>): VisitorText[] =>
    walk(shapeOf(fileKinds[kind].schema), raw).flatMap((visit) => {
      const { shape, value, path } = visit;
      const place = { file, path };
      const label = impliedLabel(visit, raw);
      if (label) return { source: label, place, role: 'Label', isTyped: false };
      const words = shape.type === 'text' ? wordsAt(visit) : 'none';
      if (words === 'none' || typeof value !== 'string' || !hasWords(value)) return [];
      if (kind === 'bot' && startsWith(path, ['widget', 'translations'])) return [];
      return { source: sourceKey(value), place, role: roleOf(visit), isTyped: words === 'typed' };
    }),
  );

const readers = CONVERSATION_FILES.map((kind) => ({ kind, read: textsOfKind(kind) }));

/** Every text, at every place where it stands. The schemas say which fields hold one. */
export const visitorTexts = cachedBy((bot: Bot): VisitorText[] =>
  readers.flatMap(({ kind, read }) => [...bot.yaml[kind].values()].flatMap((file) => read(file))),
);

function cellTexts(bot: Bot): VisitorText[] {
  return shownTables(bot).flatMap(({ cells }) =>
    cells.map((cell) => ({ ...cell, role: 'Cell', isTyped: false })),
  );
}

/** Each text and each shown cell of a table once, at the first place where it is shown. */
export const distinctTexts = cachedBy((bot: Bot): VisitorText[] =>
  [...groupBy([...visitorTexts(bot), ...cellTexts(bot)], ({ source }) => source).values()].map(
    (same) => same.find(({ isTyped }) => !isTyped) ?? same[0],
  ),
);
