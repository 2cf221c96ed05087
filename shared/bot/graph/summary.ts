import { type Action, actionKinds, readAction, summarizeAction } from '../actions/table';
import type { Bot } from '../bot';
import { findLabel } from '../labels';
import type { RawAction } from '../schema/fields';
import { shapeOf } from '../schema/shape';
import { childShape } from '../walk';
import type { CardRow } from './rows';

const groundwork = [
  'set',
  'set_entity',
  'clear_entity',
  'lookup',
  'match_record',
  'typing',
  'flush',
  'keep',
  'exit_answer',
  'if',
  'each',
  'parallel',
  'per_channel',
];

/** The actions of a list and of the lists inside them, in the order in which they are written. */
export function flatten(actions: readonly RawAction[]): Action[] {
  return actions.flatMap((raw) => {
    const action = readAction(raw);
    if (!action) return [];
    const options = shapeOf(actionKinds[action.kind].schema);
    const lists = Object.entries(action.options).filter(
      ([key]) => childShape(options, key)?.widget === 'actions',
    );
    return [action, ...lists.flatMap(([, list]) => flatten(Array.isArray(list) ? list : []))];
  });
}

/** The start of what a row does: what its form asks, or else its first words, and how many other actions there are. */
export function summarizeRow({ actions }: Pick<CardRow, 'actions'>): { text: string; more: number } {
  const all = flatten(actions);
  const telling =
    all.find(({ kind }) => kind === 'form') ??
    all.find(({ kind, options }) => kind === 'question' || ('text' in options && options.text)) ??
    all.find(({ kind }) => !groundwork.includes(kind)) ??
    all[0];
  return { text: telling ? summarizeAction(telling) : '', more: Math.max(all.length - 1, 0) };
}

/** The text with each `{{ label("name") }}` shown as its wording in the bot's language. */
export function withLabels(bot: Bot, text: string): string {
  return text.replace(
    /\{\{\s*label\(\s*(["'])([^"']+)\1[^}]*\}\}/g,
    (call, _, name: string) => findLabel(bot, name, bot.settings.language, 'web')[0] ?? call,
  );
}
