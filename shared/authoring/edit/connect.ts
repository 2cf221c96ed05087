import { type ActionName, actionKinds, readAction } from '../../bot/actions/table';
import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { type Card, cardsOf, homeRoute, splitName } from '../../bot/graph/cards';
import { type Link, questionsOf } from '../../bot/graph/links';
import type { CardRow } from '../../bot/graph/rows';
import { spellTarget } from '../../bot/graph/targets';
import { valueAt, within } from '../../bot/path';
import { formatChoice } from '../../bot/payload';
import type { Place } from '../../bot/problem';
import type { RawAction } from '../../bot/schema/fields';
import { longForm, spell, splitKind } from '../../bot/schema/kinds';
import { isRecord } from '../../json';
import { capitalised } from '../../text/wording';
import { ChangeSet } from './change-set';
import { rawAt } from './raw';

/** The actions that an edge between two contexts can stand for. */
const moveKinds = ['change_to', 'ask', 'delegate_to'] as const satisfies ActionName[];
export type MoveKind = (typeof moveKinds)[number];

export function isMoveKind(name: string | undefined): name is MoveKind {
  return moveKinds.some((kind) => kind === name);
}

/** A move to `to`, keeping those options of the move it replaces that its kind takes. */
function moveAction(bot: Bot, from: Card, to: Card, kind: MoveKind, replaced?: RawAction): RawAction {
  const old = splitKind(replaced);
  const options = old && isMoveKind(old.name) ? longForm(actionKinds[old.name], old.value) : undefined;
  const kept = Object.entries(isRecord(options) ? options : {}).filter(
    ([key]) => key in actionKinds[kind].schema.shape,
  );
  const route = spellTarget(
    bot,
    { shape: { refers: 'route' }, value: '', route: homeRoute(from), action: kind },
    to,
  );
  return spell(kind, actionKinds[kind], { ...Object.fromEntries(kept), route });
}

function write(bot: Bot, op: 'set' | 'insert', { file, path }: Place, value: unknown): FileChanges {
  return new ChangeSet(bot).edit(file, { op, path, value }).changes;
}

// A halt before a move would cancel it.
function append(bot: Bot, row: CardRow, action: RawAction): FileChanges {
  const halt = row.actions.indexOf('halt');
  return write(bot, 'insert', within(row.list, halt < 0 ? row.actions.length : halt), action);
}

/** Only a click or a message starts a story, so the way there is a button. */
function offerStory(bot: Bot, row: CardRow, story: Card): FileChanges {
  const intent = bot.yaml.story.get(story.name)?.data?.intent ?? story.name;
  const words = splitName(story.name).leaf.replaceAll('_', ' ');
  const button = {
    title: capitalised(words),
    payload: formatChoice({ intent, params: {} }),
  };
  const index = row.actions.findLastIndex((raw) => readAction(raw)?.kind === 'buttons');
  if (index < 0) return append(bot, row, { buttons: { options: [button] } });
  const options = valueAt(row.actions[index], ['buttons', 'options']);
  const place = within(row.list, index, 'buttons', 'options', Array.isArray(options) ? options.length : 0);
  return write(bot, 'insert', place, button);
}

/**
 * Makes a row lead to a card. A question is asked, any other context is gone to, a script is run and a story
 * is offered. A person can be in one place only, so a row's own move is turned to the new card.
 */
export function connect(bot: Bot, from: Card, row: CardRow, to: Card): FileChanges {
  if (to.kind === 'story') return offerStory(bot, row, to);
  if (to.kind === 'script') {
    const mention = {
      shape: { refers: 'script' },
      value: '',
      route: homeRoute(from),
      action: 'reply',
    } as const;
    return append(bot, row, { reply: spellTarget(bot, mention, to) });
  }
  const index = row.actions.findIndex((raw) => isMoveKind(splitKind(raw)?.name));
  const replaced = row.actions[index];
  const usual = questionsOf(bot).has(to.id) ? 'ask' : 'change_to';
  const action = moveAction(
    bot,
    from,
    to,
    splitKind(replaced)?.name === 'delegate_to' ? 'delegate_to' : usual,
    replaced,
  );
  return index < 0 ? append(bot, row, action) : write(bot, 'set', within(row.list, index), action);
}

/** Turns a link into another kind of move to the same context. */
export function changeLinkKind(bot: Bot, link: Link, kind: MoveKind): FileChanges {
  const [from, to] = [cardsOf(bot).get(link.from), cardsOf(bot).get(link.to)];
  if (!from || !to) return new Map();
  return write(bot, 'set', link.place, moveAction(bot, from, to, kind, rawAt(bot, link.place)));
}
