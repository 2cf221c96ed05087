import { stringify } from 'yaml';
import { actionKinds, readAction } from '../../bot/actions/table';
import { FALLBACK } from '../../bot/blank';
import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { type Card, homeRoute, joinName } from '../../bot/graph/cards';
import type { CardRow } from '../../bot/graph/rows';
import { mentionsOf, targetOf } from '../../bot/graph/targets';
import { formsAbove } from '../../bot/named-forms';
import { valueAt, within } from '../../bot/path';
import type { Place } from '../../bot/problem';
import { asList, type RawAction } from '../../bot/schema/fields';
import { findKind, isShortForm, longForm, splitKind } from '../../bot/schema/kinds';
import { isRecord } from '../../json';
import { freeName, putCard } from './cards';
import { ChangeSet } from './change-set';
import { fragmentAt, nodeOf } from './fragment';
import { withAnotherQuestion } from './new-form';
import { rawAt } from './raw';

export const kindOf = (action: RawAction): string => splitKind(action)?.name ?? '';

export function itemsAt(bot: Bot, list: Place): unknown[] {
  const items = rawAt(bot, list);
  return Array.isArray(items) ? items : [];
}

function optionsOf(action: RawAction): Record<string, unknown> {
  const kind = findKind(actionKinds, kindOf(action));
  const options = kind && longForm(kind, splitKind(action)?.value);
  return isRecord(options) ? options : {};
}

/** Where an action's option is written, or will be once `spellOut` has made room for it. */
export function optionPlace(place: Place, action: RawAction, key: string): Place {
  const kind = findKind(actionKinds, kindOf(action));
  const isShort = kind?.short === key && isShortForm(kind, splitKind(action)?.value);
  return within(place, kindOf(action), ...(isShort ? [] : [key]));
}

/** If the place is an option of an action in its short form, such as `http: <url>`, gives that its long form. */
export function spellOut(set: ChangeSet, { file, path }: Place): ChangeSet {
  const at = path.slice(0, -2);
  const action = typeof at.at(-1) === 'number' ? rawAt(set.bot, { file, path: at }) : undefined;
  const name = kindOf(action);
  if (name !== path.at(-2) || isRecord(splitKind(action)?.value) || typeof path.at(-1) === 'number')
    return set;
  return set.edit(file, { op: 'set', path: at, value: { [name]: optionsOf(action) } });
}

export function setAt(bot: Bot, place: Place, value: unknown): FileChanges {
  return spellOut(new ChangeSet(bot), place).edit(place.file, { op: 'set', path: place.path, value }).changes;
}

export function isStockFallback(actions: readonly RawAction[]): boolean {
  return JSON.stringify(actions) === JSON.stringify(FALLBACK.do);
}

/**
 * The list with a step that joins what is there and does not follow it. Buttons join the last message and a
 * question the last form. A step that answers takes over a fallback, or the visitor would get two replies.
 */
export function joinStep(actions: readonly RawAction[], step: RawAction): RawAction[] | undefined {
  const [kind, last] = [kindOf(step), actions.at(-1)];
  const options = optionsOf(step);
  if (kind === 'form') {
    const longer = withAnotherQuestion(last);
    return longer ? actions.with(-1, longer) : undefined;
  }
  if (kind === 'buttons' && (kindOf(last) === 'buttons' || typeof valueAt(last, ['say']) === 'string')) {
    const before = optionsOf(last);
    const buttons = [before.options ?? [], options.options ?? []].flat();
    return actions.with(-1, { buttons: { ...before, options: buttons } });
  }
  const at = actions.findIndex((action) => ['did_you_mean', 'answer_from'].includes(kindOf(action)));
  const old = readAction(actions[at]);
  if (!old) return undefined;
  if (kind === 'answer_from' && old.kind === 'did_you_mean')
    return actions.with(at, { answer_from: { ...options, on_nothing_near: [actions[at]] } });
  if (kind !== 'assistant') return undefined;
  const index = old.kind === 'answer_from' ? { index: asList(old.options.index) } : {};
  const onError = isStockFallback([actions[at]]) ? {} : { on_error: [actions[at]] };
  return actions.with(at, { assistant: { ...options, ...index, ...onError } });
}

/** A new web call after a form, on its card or on the card before, is nearly always there to send the answers. */
export function stepFor(bot: Bot, place: Place, step: RawAction): RawAction {
  if (kindOf(step) !== 'http' || optionsOf(step).url) return step;
  const leadsHere = mentionsOf(bot).filter(
    (use) => use.action === 'reply' && targetOf(bot, use)?.place.file === place.file,
  );
  const names = [...new Set(leadsHere.map((use) => formsAbove(bot, use.place).at(-1)?.name))];
  const answers = formsAbove(bot, place).length > 0 || (names.length === 1 && names[0]);
  return answers ? { http: { ...optionsOf(step), url: '', answers } } : step;
}

const LEAVING = ['reply', 'change_to', 'ask', 'delegate_to', 'skip_rest', 'halt'];

/** Adds a step at the end of a list, but before the steps that lead on from it. */
export function addStep(bot: Bot, list: Place, step: RawAction): { changes: FileChanges; place: Place } {
  const actions = itemsAt(bot, list);
  const staying = actions.findLastIndex((action) => !LEAVING.includes(kindOf(action))) + 1;
  const end = LEAVING.includes(kindOf(step)) ? actions.length : staying;
  const joined = joinStep(actions.slice(0, end), step);
  const index = joined ? joined.findIndex((action, at) => action !== actions[at]) : end;
  const place = within(list, index);
  const value = joined?.[index] ?? stepFor(bot, place, step);
  const edit = { op: joined ? 'set' : 'insert', path: place.path, value } as const;
  return { changes: spellOut(new ChangeSet(bot), list).edit(list.file, edit).changes, place };
}

const LONGEST_NAME = 40;

/** A name for files and payloads that is made of these words, in any script. */
export function nameFromWords(words: string): string {
  const prose = words.replace(/\{[{%].*?[}%]\}/g, ' ').toLowerCase();
  const parts = prose.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return [...parts.join('_')].slice(0, LONGEST_NAME).join('').replace(/_$/, '') || 'card';
}

/** Adds a card of steps, which is a reply script with a title. It gives the script's name. */
export function addStepsCard(set: ChangeSet, title: string, actions: RawAction[] = []): string {
  const name = freeName(set.bot, 'script', nameFromWords(title));
  putCard(set, 'script', name, stringify({ title, do: actions }));
  return name;
}

/** Moves a row's actions, with their comments, into a reply script that others can lead to as well. */
export function extractRow(set: ChangeSet, card: Card, { list }: CardRow, title: string): string {
  // In its context's folder, the script reads routes as the row did.
  const name = freeName(set.bot, 'script', joinName(homeRoute(card) ?? '', nameFromWords(title)));
  const actions = fragmentAt(set.text(list.file), list.path);
  putCard(set, 'script', name, stringify({ title, do: [] }));
  if (actions) set.edit(`replies/${name}.yaml`, { op: 'set', path: ['do'], value: nodeOf(actions) });
  set.edit(
    list.file,
    { op: 'delete', path: list.path },
    { op: 'set', path: list.path, value: [{ reply: name }] },
  );
  return name;
}

export function setTitle(bot: Bot, { place: { file } }: Card, title: string): FileChanges {
  const set = new ChangeSet(bot);
  if (!Array.isArray(rawAt(bot, { file, path: [] })))
    return set.edit(file, { op: 'set', path: ['title'], value: title || undefined }).changes;
  const actions = nodeOf(set.text(file));
  return set.write(file, stringify({ title })).edit(file, { op: 'set', path: ['do'], value: actions })
    .changes;
}
