import { z } from 'zod';
import { evenTyping } from '../text/typing';
import { asList, field } from './schema/fields';
import { type Kind, readerOf } from './schema/kinds';

/** The facts that the counts, the tests and the simulator read about a kind of block. */
export interface TriggerKind<Schema extends z.ZodObject = z.ZodObject> extends Kind<Schema> {
  /** It matches any message, either always or as the fallback, so a match says nothing about the message. */
  catchAll?: 'always' | 'fallback';
  /** It is chosen by the message's intent or entities, so a test of it should expect them. */
  byMeaning?: boolean;
}

type Facts = Pick<TriggerKind, 'catchAll' | 'byMeaning'>;

const noKeys = z.strictObject({});

function bare(label: string, description: string, facts: Facts = {}): TriggerKind<typeof noKeys> {
  return { label, description, schema: noKeys, ...facts };
}

function keyed<Keys extends z.ZodType>(label: string, description: string, keys: Keys, facts: Facts = {}) {
  return { label, description, schema: z.strictObject({ keys }), short: 'keys', shortOnly: true, ...facts };
}

/** What a block's `when` can be, in the order in which blocks are tried. */
export const triggerKinds = {
  before_anything: bare('Before anything', 'Runs first, whatever the message.', { catchAll: 'always' }),
  chat_opened: bare(
    'Chat opened',
    'The welcome: runs once, before the visitor writes. For the start context.',
  ),
  membership: keyed(
    'Membership',
    'The bot was added to a Telegram chat, or removed from it.',
    field.labelled('Change', z.enum(['new', 'drop'])),
  ),
  recurring_notification: keyed(
    'Notification opt-in',
    'The person allowed or stopped Messenger notifications.',
    field.labelled('Change', z.enum(['granted', 'removed'])),
  ),
  location: bare('Location', 'The person shared a position.'),
  postback: keyed(
    'Postback',
    'A button with this action was clicked.',
    field.oneOrMany('Actions', z.string()),
  ),
  any_postback: bare('Any postback', 'Any button was clicked.'),
  deep_link: bare('Deep link', 'The chat was opened from a link that carries a value.'),
  command: keyed('Command', 'A message such as /help.', field.oneOrMany('Commands', z.string())),
  any_attachment: bare('Any attachment', 'A photo, file or sticker.'),
  regular_expression: keyed(
    'Pattern',
    'The pattern is found anywhere in the text, in any case.',
    field.text('Pattern', { widget: 'pattern', placeholder: '\\S+@\\S+' }),
  ),
  keyword: keyed(
    'Keyword',
    'The whole message is one of these, in any case.',
    field.oneOrMany('Keywords', z.string(), { words: 'typed' }),
  ),
  any_number: bare('Any number', 'The text holds a number in digits.'),
  any_text: bare('Any text', 'Any text at all.'),
  intent: keyed(
    'Intent',
    'The message means this, in any words. You teach it with examples.',
    field.oneOrMany('Intents', field.reference('Intent', 'intent')),
    { byMeaning: true },
  ),
  any_intent: bare('Any intent', 'The message means something that the bot knows.', { byMeaning: true }),
  datetime_range: bare('Date range', 'The text holds an interval or two dates.'),
  entity: keyed(
    'Entity',
    'The text holds an entity: type, or type:role.',
    field.reference('Entity', 'entity'),
    { byMeaning: true },
  ),
  everything_else: bare('Everything else', 'No other block matched.', { catchAll: 'fallback' }),
  after_all: bare('After all', 'Runs last, unless the turn was halted or the message passed on.', {
    catchAll: 'always',
  }),
};

export type TriggerName = keyof typeof triggerKinds;

export interface Trigger {
  kind: TriggerName;
  /** As the author spelled them; empty for a kind that takes none. */
  keys: string[];
}

const read = readerOf(triggerKinds);

export function readTrigger(raw: unknown): Trigger | undefined {
  const trigger = read(raw);
  return (
    trigger && { kind: trigger.kind, keys: 'keys' in trigger.options ? asList(trigger.options.keys) : [] }
  );
}

const usualOrder = Object.keys(triggerKinds) as TriggerName[];
const broadKinds: TriggerName[] = ['any_number', 'any_text'];
const intentsFirstOrder = usualOrder
  .filter((kind) => !broadKinds.includes(kind))
  .flatMap((kind) => (kind === 'everything_else' ? [...broadKinds, kind] : [kind]));

export function triggerOrder(intentsFirst: boolean): readonly TriggerName[] {
  return intentsFirst ? intentsFirstOrder : usualOrder;
}

/** The form in which keys are compared. Patterns keep their case, as `\s` and `\S` differ. */
export function comparableKey(kind: TriggerName, key: string): string {
  if (kind === 'regular_expression') return key;
  const folded = key.trim().normalize('NFC').toLowerCase();
  if (kind === 'keyword') return evenTyping(folded);
  return kind === 'command' ? folded.replace(/^\//, '') : folded;
}

export function describeTrigger({ kind, keys }: Trigger): string {
  return keys.length > 0 ? `${kind} ${keys.join(', ')}` : kind;
}
