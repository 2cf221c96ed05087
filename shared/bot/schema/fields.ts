import { z } from 'zod';

/** The kinds of thing that a field can name. `references.ts` lists each kind's names. */
export type ReferenceKind =
  | 'route'
  | 'prompt'
  | 'model'
  | 'tool'
  | 'index'
  | 'category'
  | 'script'
  | 'sequence'
  | 'table'
  | 'intent'
  | 'entity'
  | 'answer_type'
  | 'step'
  | 'story';

/** What a field holds, beyond its JSON type. Forms pick their control by it, and checks their rule. */
export type Widget =
  | 'template'
  | 'expression'
  | 'value'
  | 'variable'
  | 'role'
  | 'pattern'
  | 'type'
  | 'code'
  | 'tests'
  | 'secret'
  | 'mcp_server'
  | 'payload'
  | 'address'
  | 'time'
  | 'duration'
  | 'reference'
  | 'actions'
  | 'action'
  | 'trigger';

export interface FieldHint {
  label: string;
  help?: string;
  placeholder?: string;
  multiline?: boolean;
  /** Folded under "More options" until it has a value. */
  advanced?: boolean;
  widget?: Widget;
  refers?: ReferenceKind;
  /** An expression that is true or false, which forms edit as rules. */
  isCondition?: boolean;
  /** The address of a file, which may also be one that was uploaded to the bot. */
  media?: 'image' | 'video' | 'document';
  /**
   * Whether it holds words that visitors are shown or may type, which are translated.
   * A template is taken to be shown, so that no new text is missed; any other field is not.
   */
  words?: 'shown' | 'typed' | 'none';
}

type Extras = Omit<FieldHint, 'label'>;

export const fieldHints = z.registry<FieldHint>();

/** Labels any schema. The schema is copied, so that one schema can serve several fields. */
function labelled<Schema extends z.ZodType>(label: string, schema: Schema, extras: Extras = {}): Schema {
  const copy = schema.clone();
  fieldHints.add(copy, { ...extras, label });
  return copy;
}

/** An action as its author spelled it; `readAction` gives its kind and options. */
export type RawAction = unknown;

const text = (label: string, extras?: Extras) => labelled(label, z.string(), extras);
const value = (label: string, extras?: Extras) =>
  labelled(label, z.unknown(), { widget: 'value', ...extras });
const action = labelled('Action', z.unknown(), { widget: 'action' });

export const field = {
  labelled,
  /** Text taken as it stands. */
  text,
  /** Jinja text. */
  template: (label: string, extras?: Extras) => text(label, { widget: 'template', ...extras }),
  /** Jinja text that is never translated: an address, a name, or what only a model or a colleague reads. */
  internal: (label: string, extras?: Extras) => text(label, { widget: 'template', words: 'none', ...extras }),
  /** A Jinja expression, with no braces. */
  expression: (label: string, extras?: Extras) => text(label, { widget: 'expression', ...extras }),
  condition: (label: string, extras?: Extras) =>
    text(label, { widget: 'expression', isCondition: true, ...extras }),
  /** Any data. Texts in it are Jinja, and one that is a whole expression keeps its type. */
  value,
  /** A map from names to values of the kind that `value` takes. */
  values: (label: string, extras?: Extras) => labelled(label, z.record(z.string(), value('Value')), extras),
  /** A number, or an expression in braces that gives one. */
  numeric: (label: string, extras?: Extras) =>
    labelled(label, z.union([z.number(), z.string()]), { widget: 'value', ...extras }),
  /** The name of a variable that the action writes. */
  variable: (label: string, extras?: Extras) => text(label, { widget: 'variable', ...extras }),
  reference: (label: string, refers: ReferenceKind, extras?: Extras) =>
    text(label, { widget: 'reference', refers, ...extras }),
  flag: (label: string, extras?: Extras) => labelled(label, z.boolean(), extras),
  actions: (label: string, extras?: Extras) =>
    labelled(label, z.array(action), { widget: 'actions', ...extras }),
  oneOrMany: <Item extends z.ZodType>(label: string, item: Item, extras?: Extras) =>
    labelled(label, z.union([item, z.array(item)]), extras),
};

export function asList<Item>(oneOrMany: Item | Item[]): Item[] {
  return Array.isArray(oneOrMany) ? oneOrMany : [oneOrMany];
}
