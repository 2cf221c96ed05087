import { changeLinkKind, connect, type MoveKind } from '@repartee/shared/authoring/edit/connect';
import { deleteAt } from '@repartee/shared/authoring/edit/remove';
import type { Card } from '@repartee/shared/bot/graph/cards';
import type { Link } from '@repartee/shared/bot/graph/links';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { edgeIdOf } from '../canvas/edges';
import { focusCanvas, select, useMarks } from '../selection';
import { offerUndo } from './cards';
import { editBot } from './edit-bot';

export function connectRow(from: Card, row: CardRow, to: Card): void {
  if (editBot(`Connect ${from.name} to ${to.name}`, (set) => set.apply(connect(set.bot, from, row, to))))
    select(row.place);
}

export function cutLinks(links: readonly Link[]): void {
  const places = links.map(({ place }) => place);
  if (!editBot('Delete a connection', (set) => set.apply(deleteAt(set.bot, places)))) return;
  useMarks.setState({ edge: undefined });
  focusCanvas();
  offerUndo(
    `Removed ${links.map(({ kind, label }) => (kind === 'button' ? `the button "${label}"` : `"${label}"`)).join(' and ')}.`,
  );
}

export function changeLinks(links: readonly Link[], kind: MoveKind): void {
  const [first] = links;
  const isChanged = editBot('Change a connection', (set) =>
    links.map((link) => set.apply(changeLinkKind(set.bot, link, kind))),
  );
  if (!isChanged || !first) return;
  useMarks.setState({ edge: edgeIdOf({ ...first, kind }) });
  focusCanvas();
}
