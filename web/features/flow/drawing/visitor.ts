import { findBookmark } from '@repartee/shared/bot/bookmark';
import type { Bot } from '@repartee/shared/bot/bot';
import { cardAt, cardId, rowAt } from '@repartee/shared/bot/graph/cards';
import { startsWith } from '@repartee/shared/bot/path';
import { withoutVars } from '@repartee/shared/bot/variable-name';
import type { OpenForm } from '@repartee/shared/dialogue/forms/state';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import { drawnAt } from './cards';
import { lineId } from './line';

export interface VisitorPlace {
  /** The id of the card that the conversation has come to. */
  here: string | undefined;
  /** The id of each card's lit line: the row that took the last message, or the question that waits. */
  lit: ReadonlyMap<string, string>;
}

export function visitorPlace(
  bot: Bot,
  turn: Turn | undefined,
  route: string,
  form: OpenForm | undefined,
): VisitorPlace {
  const lit = new Map<string, string>();
  let here: string | undefined;
  for (const { kind, place, outcome } of turn?.trace ?? []) {
    const card = place && cardAt(bot, place);
    const row = card && rowAt(card, place.path);
    if (card && row && (outcome === 'matched' || card.kind === 'story' || row.kind === 'timed'))
      lit.set(card.id, lineId('row', row.place));
    if (card && kind === 'action') here = drawnAt(bot, place)?.drawn.id;
  }
  if (turn && route !== bot.start) here = cardId('context', route);

  const waiting = form && findBookmark(bot, form.spot.bookmark)?.place;
  const drawn = waiting && drawnAt(bot, waiting)?.drawn;
  if (!form || !waiting || !drawn) return { here, lit };
  const variable = typeof form.asked === 'object' ? form.asked.field : undefined;
  const asked = drawn.lines.find(
    (line) =>
      line.kind === 'question' &&
      (line.variable && withoutVars(line.variable)) === variable &&
      startsWith(line.place.path, waiting.path),
  );
  return { here: drawn.id, lit: asked ? lit.set(drawn.id, asked.id) : lit };
}
