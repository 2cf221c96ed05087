import type { Bot } from '@repartee/shared/bot/bot';
import { cardId } from '@repartee/shared/bot/graph/cards';
import type { Layout } from '@repartee/shared/bot/graph/layout';
import { questionsOf } from '@repartee/shared/bot/graph/links';
import { unconnectedCards } from '@repartee/shared/bot/graph/targets';
import type { Problem } from '@repartee/shared/bot/problem';
import { type Edge, type Node, type NodeHandle, Position } from '@xyflow/react';
import { useMemo } from 'react';
import { useProblems } from '../../../kit/bot/problems';
import { useBot } from '../../../kit/bot/store';
import { useActiveRoute, useChat, useLastTurn } from '../../simulator/chat-store';
import { type DrawnCard, drawnAt, drawnCardsOf, START_ID } from '../drawing/cards';
import { type DrawnEdge, edgesOf, middleOf } from '../drawing/edges';
import { plainText } from '../drawing/text';
import { visitorPlace } from '../drawing/visitor';
import { brokenFilesOf } from '../drawn-bot';
import { CARD_WIDTH, FOOTER_HEIGHT } from '../layout/geometry';
import { type Selection, useMarks } from '../selection';
import { END_HANDLE } from './outlet-handle';
import { useStableList } from './stable';

type CardProblem = Problem & { lineId: string | undefined };

export type CardView = {
  id: string;
  drawn: DrawnCard;
  x: number;
  y: number;
  selected: boolean;
  selectedLine: string | undefined;
  litLine: string | undefined;
  badge: 'start' | 'context' | 'question' | 'story' | 'not connected' | undefined;
  isHere: boolean;
  isBroken: boolean;
  problems: readonly CardProblem[] | undefined;
};

export type LinkView = Pick<DrawnEdge, 'id' | 'from' | 'to' | 'fromY' | 'toY' | 'kind' | 'label'> & {
  /** What its two cards are called. */
  fromName: string;
  toName: string;
  selected: boolean;
  /** True when the edge starts or ends at what is selected. */
  isNear: boolean;
};

export type CardNode = Node<CardView, 'card'>;
export type LinkEdge = Edge<LinkView, 'link'>;

/** Edges work out their own ends, so all of a card's hang on this one handle, which is there at any zoom. */
export const EDGE_HANDLE = 'edges';

function nodeOf(data: CardView): CardNode {
  const { id, drawn, x, y, selected } = data;
  const size = { width: CARD_WIDTH, height: drawn.height };
  const source = (handle: string, top: number): NodeHandle => ({
    id: handle,
    type: 'source',
    position: Position.Right,
    x: CARD_WIDTH,
    y: top,
  });
  const handles: NodeHandle[] = [
    { type: 'target', position: Position.Left, x: 0, y: 0 },
    source(EDGE_HANDLE, 0),
    source(END_HANDLE, drawn.height - FOOTER_HEIGHT / 2),
    ...drawn.lines.filter(({ outlet }) => outlet).map((line) => source(line.id, middleOf(line))),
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
  const { id, from, to, selected, label, fromName, toName } = data;
  const ariaLabel = `${plainText(label)} from ${fromName} to ${toName}`;
  return { id, type: 'link', source: from, target: to, sourceHandle: EDGE_HANDLE, selected, data, ariaLabel };
}

function problemsByCard(bot: Bot, problems: readonly Problem[]): Map<string, CardProblem[]> {
  const byCard = new Map<string, CardProblem[]>();
  for (const problem of problems) {
    const { drawn, line } = drawnAt(bot, { file: problem.file, path: problem.path ?? [] }) ?? {};
    if (drawn) byCard.set(drawn.id, [...(byCard.get(drawn.id) ?? []), { ...problem, lineId: line?.id }]);
  }
  return byCard;
}

function badgeOf(bot: Bot, { id, card, row }: DrawnCard): CardView['badge'] {
  if (id === (drawnCardsOf(bot).has(START_ID) ? START_ID : cardId('context', bot.start))) return 'start';
  if (card.kind === 'script') return unconnectedCards(bot).has(id) ? 'not connected' : undefined;
  return row ? undefined : questionsOf(bot).has(id) ? 'question' : card.kind;
}

export function useCardNodes(bot: Bot, layout: Layout, { drawn: current, line }: Selection): CardNode[] {
  const [allProblems, turn, route] = [useProblems(), useLastTurn(), useActiveRoute()];
  const form = useChat(({ state }) => state.forms.at(-1));
  const broken = brokenFilesOf(useBot());
  const group = useMarks((marks) => marks.group);
  const problems = useMemo(() => problemsByCard(bot, allProblems), [bot, allProblems]);
  const visitor = useMemo(() => visitorPlace(bot, turn, route, form), [bot, turn, route, form]);
  const toNodes = useStableList(nodeOf);
  return useMemo(() => {
    const views = [...drawnCardsOf(bot)].map(([id, drawn]) => ({
      id,
      drawn,
      ...(layout.get(id) ?? { x: 0, y: 0 }),
      selected: group.has(id),
      selectedLine: id === current?.id && group.size <= 1 ? line?.id : undefined,
      litLine: visitor.lit.get(id),
      badge: badgeOf(bot, drawn),
      isHere: id === visitor.here,
      isBroken: id === drawn.card.id && broken.has(drawn.place.file),
      problems: problems.get(id),
    }));
    return toNodes(views);
  }, [bot, layout, group, current, line, visitor, broken, problems, toNodes]);
}

export function useLinkEdges(bot: Bot, { drawn: current, line: currentLine }: Selection): LinkEdge[] {
  const selectedEdge = useMarks((marks) => marks.edge);
  const toEdges = useStableList(edgeOf);
  return useMemo(() => {
    const nameOf = (id: string) => {
      const drawn = drawnCardsOf(bot).get(id);
      return (drawn?.row ? drawn.title : drawn?.card.name) ?? id;
    };
    const views = [...edgesOf(bot).values()].map(({ id, from, to, line, fromY, toY, kind, label }) => ({
      ...{ id, from, to, fromY, toY, kind, label },
      fromName: nameOf(from),
      toName: nameOf(to),
      selected: id === selectedEdge,
      isNear: currentLine ? line === currentLine.id : from === current?.id || to === current?.id,
    }));
    return toEdges(views);
  }, [bot, current, currentLine, selectedEdge, toEdges]);
}
