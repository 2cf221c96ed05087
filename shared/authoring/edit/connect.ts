import { type ActionName, actionKinds, readAction } from '../../bot/actions/table';
import { blockTableOf } from '../../bot/block-table';
import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { type Card, cardAt, cardsOf, homeRoute, splitName } from '../../bot/graph/cards';
import { type Link, questionsOf } from '../../bot/graph/links';
import { spellTarget } from '../../bot/graph/targets';
import { within } from '../../bot/path';
import { formatChoice } from '../../bot/payload';
import type { Place } from '../../bot/problem';
import type { RawAction } from '../../bot/schema/fields';
import { longForm, spell, splitKind } from '../../bot/schema/kinds';
import { isRecord } from '../../json';
import { capitalised } from '../../text/wording';
import { firstFree } from './cards';
import { ChangeSet } from './change-set';
import { rawAt } from './raw';
import { appendItem } from './rows';
import { isStockFallback, itemsAt, kindOf, nameFromWords, spellOut } from './steps';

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

/** Where an edge can start: at a button, at an action that leads somewhere, or at the end of a list. */
export interface Outlet {
  kind: 'button' | 'action' | 'list';
  place: Place;
}

const ENDINGS = ['halt', 'skip_rest'];

// A halt before a move would cancel it.
function append(bot: Bot, list: Place, action: RawAction): FileChanges {
  const actions = itemsAt(bot, list);
  const ending = actions.findIndex((one) => ENDINGS.includes(kindOf(one)));
  // The steps after a failed one were written for its success.
  const added =
    list.path.at(-1) === 'on_error' && !actions.includes('skip_rest') ? [action, 'skip_rest'] : [action];
  const first = ending < 0 ? actions.length : ending;
  const edits = added.map(
    (value, at) => ({ op: 'insert', path: [...list.path, first + at], value }) as const,
  );
  return spellOut(new ChangeSet(bot), list).edit(list.file, ...edits).changes;
}

function storyPayload(bot: Bot, story: Card): string {
  return formatChoice({ intent: bot.yaml.story.get(story.name)?.data?.intent ?? story.name, params: {} });
}

/** Only a click or a message starts a story, so the way there is a button. */
function offerStory(bot: Bot, list: Place, story: Card): FileChanges {
  const words = splitName(story.name).leaf.replaceAll('_', ' ');
  const button = { title: capitalised(words), payload: storyPayload(bot, story) };
  const index = itemsAt(bot, list).findLastIndex((raw) => readAction(raw)?.kind === 'buttons');
  if (index < 0) return append(bot, list, { buttons: { options: [button] } });
  const options = within(list, index, 'buttons', 'options');
  return write(bot, 'insert', within(options, itemsAt(bot, options).length), button);
}

function scriptName(bot: Bot, from: Card, to: Card): string {
  const route = homeRoute(from);
  // A card in no context is run from any, where only a whole name is sure to be found.
  const value = route === undefined ? to.name : '';
  return spellTarget(bot, { shape: { refers: 'script' }, value, route, action: 'reply' }, to);
}

function leadingTo(bot: Bot, from: Card, to: Card, replaced?: RawAction): RawAction {
  if (to.kind === 'script') return { reply: scriptName(bot, from, to) };
  const usual = questionsOf(bot).has(to.id) ? 'ask' : 'change_to';
  return moveAction(bot, from, to, kindOf(replaced) === 'delegate_to' ? 'delegate_to' : usual, replaced);
}

/** A button names a script or a story itself. To move the person, it needs a block, which is made for it. */
function connectButton(bot: Bot, from: Card, button: Place, to: Card): FileChanges {
  const set = new ChangeSet(bot);
  const way: Record<string, string | undefined> = { reply: undefined, payload: undefined, url: undefined };
  if (to.kind === 'script') way.reply = scriptName(bot, from, to);
  else if (to.kind === 'story') way.payload = storyPayload(bot, to);
  else {
    const home = bot.contexts.get(homeRoute(from) ?? '') ?? bot.contexts.get(bot.start);
    const homeCard = home && cardAt(bot, home.place);
    if (!home || !homeCard) return new Map();
    const taken = blockTableOf(home).get('postback');
    const action = firstFree(nameFromWords(to.name), (name) => taken?.has(name) === true);
    const block = { when: { postback: action }, do: [leadingTo(bot, homeCard, to)] };
    set.apply(appendItem(bot, within(home.place, 'blocks'), block).changes);
    way.payload = `${home.route}/${action}`;
  }
  const edits = Object.entries(way).map(
    ([key, value]) => ({ op: 'set', path: [...button.path, key], value }) as const,
  );
  return set.edit(button.file, ...edits).changes;
}

/**
 * Makes an outlet lead to a card. A question is asked, any other context is gone to, a script is run and a story
 * is offered. A list's own move, or the script that it ends with, is turned to the new card.
 */
export function connect(bot: Bot, from: Card, { kind, place }: Outlet, to: Card): FileChanges {
  if (kind === 'button') return connectButton(bot, from, place, to);
  const list = kind === 'list' ? place : { file: place.file, path: place.path.slice(0, -1) };
  if (to.kind === 'story') return offerStory(bot, list, to);
  const actions = itemsAt(bot, list);
  const last = actions.findLastIndex((raw) => !ENDINGS.includes(kindOf(raw)));
  if (kind === 'list' && kindOf(actions[last]) === 'did_you_mean') {
    // It always replies, so anything after it would be a second reply.
    const otherwise = within(list, last, 'did_you_mean', 'otherwise');
    if (isStockFallback([actions[last]])) return write(bot, 'set', otherwise, [leadingTo(bot, from, to)]);
    return connect(bot, from, { kind, place: otherwise }, to);
  }
  const move = to.kind === 'context' ? actions.findIndex((raw) => isMoveKind(kindOf(raw))) : -1;
  const endsInScript = kindOf(actions[last]) === 'reply' && (to.kind === 'script' || last === 0);
  const index = kind === 'action' ? Number(place.path.at(-1)) : move < 0 && endsInScript ? last : move;
  const action = leadingTo(bot, from, to, actions[index]);
  return index < 0 ? append(bot, list, action) : write(bot, 'set', within(list, index), action);
}

/** Turns a link into another kind of move to the same context. */
export function changeLinkKind(bot: Bot, link: Link, kind: MoveKind): FileChanges {
  const [from, to] = [cardsOf(bot).get(link.from), cardsOf(bot).get(link.to)];
  if (!from || !to) return new Map();
  return write(bot, 'set', link.place, moveAction(bot, from, to, kind, rawAt(bot, link.place)));
}
