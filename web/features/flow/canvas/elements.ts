import type { Bot } from '@repartee/shared/bot/bot';
import { type Card, cardAt, cardId, cardsOf, rowAt } from '@repartee/shared/bot/graph/cards';
import type { Layout } from '@repartee/shared/bot/graph/layout';
import { questionsOf } from '@repartee/shared/bot/graph/links';
import { withLabels } from '@repartee/shared/bot/graph/summary';
import type { Problem } from '@repartee/shared/bot/problem';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import { type Edge, type Node, type NodeHandle, Position } from '@xyflow/react';
import { useMemo } from 'react';
import { useProblems } from '../../../kit/bot/problems';
import { useBot } from '../../../kit/bot/store';
import { useActiveRoute, useLastTurn } from '../../simulator/chat-store';
import { brokenFilesOf } from '../drawn-bot';
import { CARD_WIDTH, heightOf, rowMiddle } from '../layout/geometry';
import { type Selection, useMarks } from '../selection';
import { linksByEdge, nameIn } from './edges';
import { useStableList } from './stable';

export type CardView = {
  id: string;
  card: Card;
  x: number;
  y: number;
  selected: boolean;
  selectedRow: string | undefined;
  /** The row that answered the last message. */
  matchedRow: string | undefined;
  isStart: boolean;
  isQuestion: boolean;
  isActive: boolean;
  isBroken: boolean;
  problems: readonly Problem[] | undefined;
};

export type LinkView = {
  id: string;
  source: string;
  target: string;
  row: string;
  rowY: number;
  kind: string;
  label: string;
  selected: boolean;
  /** True when the edge starts or ends at what is selected. */
  isNear: boolean;
  /** It runs a script or goes back to the start, as so many rows do that it is drawn faintly. */
  isMinor: boolean;
};

export type CardNode = Node<CardView, 'card'>;
export type LinkEdge = Edge<LinkView, 'link'>;

function nodeOf(data: CardView): CardNode {
  const { id, card, x, y, selected } = data;
  const size = { width: CARD_WIDTH, height: heightOf(card) };
  const handles: NodeHandle[] = [
    { type: 'target', position: Position.Left, x: 0, y: 0 },
    ...card.rows.map(
      (row, index): NodeHandle => ({
        id: row.id,
        type: 'source',
        position: Position.Right,
        x: CARD_WIDTH,
        y: rowMiddle(card, index),
      }),
    ),
  ];
  return {
    id,
    type: 'card',
    position: { x, y },
    selected,
    data,
    handles,
    measured: size,
    ...size,
    domAttributes: { 'aria-roledescription': undefined },
  };
}

function edgeOf(data: LinkView): LinkEdge {
  const { id, source, target, row, selected, label } = data;
  return {
    id,
    type: 'link',
    source,
    target,
    sourceHandle: row,
    selected,
    data,
    ariaLabel: `${label} from ${nameIn(source)} to ${nameIn(target)}`,
  };
}

function problemsByCard(bot: Bot, problems: readonly Problem[]): Map<string, Problem[]> {
  const byCard = new Map<string, Problem[]>();
  for (const problem of problems) {
    const id = cardAt(bot, { file: problem.file, path: problem.path ?? [] })?.id;
    if (id) byCard.set(id, [...(byCard.get(id) ?? []), problem]);
  }
  return byCard;
}

/** For each card, the block that matched in the last turn, or the part of a story that ran last. */
function matchedRows(bot: Bot, turn: Turn | undefined): Map<string, string> {
  const lit = new Map<string, string>();
  for (const { place, outcome } of turn?.trace ?? []) {
    const card = place && cardAt(bot, place);
    const row = card && rowAt(card, place.path);
    if (card && row && (outcome === 'matched' || card.kind === 'story' || row.kind === 'timed'))
      lit.set(card.id, row.id);
  }
  return lit;
}

export function useCardNodes(bot: Bot, layout: Layout, { card: current, row }: Selection): CardNode[] {
  const [allProblems, turn, activeRoute] = [useProblems(), useLastTurn(), useActiveRoute()];
  const broken = brokenFilesOf(useBot());
  const group = useMarks((marks) => marks.group);
  const problems = useMemo(() => problemsByCard(bot, allProblems), [bot, allProblems]);
  const lit = useMemo(() => matchedRows(bot, turn), [bot, turn]);
  const toNodes = useStableList(nodeOf);
  return useMemo(() => {
    const views = [...cardsOf(bot)].map(([id, card]) => ({
      id,
      card,
      ...(layout.get(id) ?? { x: 0, y: 0 }),
      selected: group.has(id),
      selectedRow: id === current?.id && group.size <= 1 ? row?.id : undefined,
      matchedRow: lit.get(id),
      isStart: id === cardId('context', bot.start),
      isQuestion: questionsOf(bot).has(id),
      isActive: turn !== undefined && id === cardId('context', activeRoute),
      isBroken: broken.has(card.place.file),
      problems: problems.get(id),
    }));
    return toNodes(views);
  }, [bot, layout, group, current, row, lit, turn, activeRoute, broken, problems, toNodes]);
}

export function useLinkEdges(bot: Bot, { card: current, row: currentRow }: Selection): LinkEdge[] {
  const selectedEdge = useMarks((marks) => marks.edge);
  const toEdges = useStableList(edgeOf);
  return useMemo(() => {
    const views = [...linksByEdge(bot)].flatMap(([id, links]) => {
      const [{ from: source, to: target, row, kind }] = links;
      const card = cardsOf(bot).get(source);
      if (!card) return [];
      const rowY = rowMiddle(
        card,
        card.rows.findIndex((other) => other.id === row),
      );
      const isNear = currentRow
        ? source === current?.id && row === currentRow.id
        : source === current?.id || target === current?.id;
      const label = [...new Set(links.map((link) => withLabels(bot, link.label)))].join(', ');
      const isMinor = kind === 'reply' || target === cardId('context', bot.start);
      return [{ id, source, target, row, rowY, kind, label, selected: id === selectedEdge, isNear, isMinor }];
    });
    return toEdges(views);
  }, [bot, current, currentRow, selectedEdge, toEdges]);
}
