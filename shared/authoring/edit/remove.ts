import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { type Card, cardAt, cardId, splitName, withBelongings } from '../../bot/graph/cards';
import { placeCards } from '../../bot/graph/layout';
import { linksOf } from '../../bot/graph/links';
import { mentionsOf, targetOf } from '../../bot/graph/targets';
import type { Path, Place } from '../../bot/problem';
import { ReparteeError } from '../../errors';
import { takeCard } from './cards';
import { ChangeSet } from './change-set';

/** An action, button or setting that would be left pointing at nothing. */
export interface Referrer {
  place: Place;
  /** The card that holds it. A setting is on no card. */
  card: Card | undefined;
  label: string;
}

/** What refers to these cards, or to what belongs to them, from elsewhere. */
export function referrersOf(bot: Bot, cards: readonly Card[]): Referrer[] {
  const going = new Set(withBelongings(bot, cards).map(({ id }) => id));
  const links = linksOf(bot)
    .filter(({ from, to }) => going.has(to) && !going.has(from))
    .map(({ place, kind, label }) => ({
      place,
      card: cardAt(bot, place),
      label: kind === 'button' ? `the button "${label}"` : kind,
    }));
  const settings = mentionsOf(bot)
    .filter((use) => going.has(targetOf(bot, use)?.id ?? '') && !cardAt(bot, use.place))
    .map(({ place, shape }) => ({ place, card: undefined, label: shape.label ?? place.path.join('.') }));
  return [...links, ...settings];
}

/** Later and deeper values first, so that each deletion leaves the paths of the others as they were. */
function lastFirst(a: Path, b: Path): number {
  const at = a.findIndex((key, index) => key !== b[index]);
  const [keyA, keyB] = [a[at], b[at]];
  if (keyA === undefined || keyB === undefined) return b.length - a.length;
  return keyA < keyB ? 1 : -1;
}

/** Deletes actions, buttons, blocks, hooks or steps. */
export function deleteAt(bot: Bot, places: readonly Place[]): FileChanges {
  const distinct = new Map(places.map((place) => [JSON.stringify([place.file, place.path]), place]));
  const ordered = [...distinct.values()].sort((a, b) => lastFirst(a.path, b.path));
  return new ChangeSet(bot).editAll(ordered.map(({ file, path }) => ({ file, edit: { op: 'delete', path } })))
    .changes;
}

/** Deletes cards with their sub-contexts and scripts, and with what refers to them if `withReferrers`. */
export function deleteCards(bot: Bot, cards: readonly Card[], withReferrers: boolean): FileChanges {
  const going = withBelongings(bot, cards);
  const ids = new Set(going.map(({ id }) => id));
  if ([...bot.contexts.keys()].every((route) => ids.has(cardId('context', route)))) {
    throw new ReparteeError(
      'last_context',
      'A bot needs one context. Add another before you delete this one.',
    );
  }
  const set = new ChangeSet(bot);
  const referrers = withReferrers ? referrersOf(bot, cards) : [];
  set.apply(
    deleteAt(
      bot,
      referrers.map(({ place }) => place),
    ),
  );
  for (const card of going) {
    const goesWithParent = card.kind === 'context' && ids.has(cardId('context', splitName(card.name).folder));
    if (!goesWithParent) takeCard(set, card);
  }
  return set.apply(
    placeCards(
      bot.files,
      going.map(({ id }) => [id, undefined]),
    ),
  ).changes;
}
