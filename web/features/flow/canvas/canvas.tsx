import type { Bot } from '@repartee/shared/bot/bot';
import type { Layout, Point } from '@repartee/shared/bot/graph/layout';
import {
  Background,
  MiniMap,
  type NodeChangeset,
  ReactFlow,
  SelectionMode,
  useConnection,
  useViewportStore,
  type Viewport,
} from '@xyflow/react';
import { type ReactNode, useCallback, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { useCan } from '../../../kit/ui/actor';
import { moveCards } from '../commands/cards';
import { drawnCardsOf } from '../drawing/cards';
import { edgesOf } from '../drawing/edges';
import { describeLine } from '../drawing/row-line';
import { MIN_ZOOM } from '../layout/viewport';
import { CANVAS_ID, type Selection, useMarks } from '../selection';
import { attachCamera, rememberViewport, reveal, revealBeside } from './camera';
import { CardNodeView } from './card-view';
import { type CardNode, type LinkEdge, useCardNodes, useLinkEdges } from './elements';
import { preloadTextEditor } from './in-place';
import { onCanvasKeyDown } from './keys';
import { LinkEdgeView, RouterContext, useRouter } from './link-view';
import {
  afterDrag,
  onCardClick,
  onConnectionDrop,
  onLinkClick,
  onPaneClick,
  onPaneDoubleClick,
  settleGroup,
} from './pointer';
import { useClipboard } from './use-clipboard';
import './canvas.css';

const nodeTypes = { card: CardNodeView };
const edgeTypes = { link: LinkEdgeView };
const multiSelectionKeys = ['Shift', 'Control', 'Meta'];
const minimapSize = { width: 136, height: 88 };
const onMoveEnd = (_: unknown, viewport: Viewport) => rememberViewport(viewport);
const minimapClass = ({ data }: CardNode) =>
  data.selected ? 'fill-accent' : data.isHere ? 'fill-good/60' : data.problems ? 'fill-bad/40' : '';

/** With more cards than this, only those in view are in the page. */
const MANY_CARDS = 40;
/** With no more than this, a minimap would only cover them. */
const FEW_CARDS = 10;

/** Cards follow the pointer from here, and the file is written once, when they are dropped. */
function useDragging(nodes: CardNode[]): [CardNode[], (changes: NodeChangeset<CardNode>) => void] {
  const [dragged, setDragged] = useState<Layout>();
  const onChanges = useCallback((changes: NodeChangeset<CardNode>) => {
    const selections = changes.getByType('select');
    if (selections.length > 0) {
      const group = new Set(useMarks.getState().group);
      for (const { id, selected } of selections) group[selected ? 'add' : 'delete'](id);
      useMarks.setState({ group, edge: undefined });
    }
    const moves = changes.getByType('position');
    if (moves.length === 0) return;
    const positions = new Map<string, Point>(
      moves.flatMap(({ id, position }) => (position ? [[id, position]] : [])),
    );
    const isDropped = moves.every(({ dragging }) => !dragging);
    if (!isDropped) return setDragged(positions);

    moveCards(positions);
    setDragged(undefined);
  }, []);
  const shown = useMemo(() => {
    if (!dragged) return nodes;
    return nodes.map((node) => {
      const position = dragged.get(node.id);
      return position ? { ...node, position, dragging: true } : node;
    });
  }, [nodes, dragged]);
  return [shown, onChanges];
}

/** Keeps the selection in view as it changes, and as the inspector takes its room. */
function useReveal({ drawn, line }: Selection, isReady: boolean): void {
  const width = useViewportStore((viewport) => viewport.width);
  const show = useEffectEvent(() => drawn && reveal(drawn, line));
  // By id, since an edit makes new cards and lines, and must not pan.
  useEffect(() => {
    if (isReady) show();
  }, [drawn?.id, line?.id, width, isReady]);
}

/** A card that is made from the selected row's form is brought into view. */
function useRevealNewCard(bot: Bot, { drawn }: Selection): void {
  const seen = useRef(bot);
  useEffect(() => {
    const before = drawnCardsOf(seen.current);
    seen.current = bot;
    const edge = [...edgesOf(bot).values()].find(({ from, to }) => from === drawn?.id && !before.has(to));
    const made = edge && drawnCardsOf(bot).get(edge.to);
    if (drawn && made) revealBeside(drawn, made);
  }, [bot, drawn]);
}

export function Canvas({
  bot,
  layout,
  selection,
}: {
  bot: Bot;
  layout: Layout;
  selection: Selection;
}): ReactNode {
  const canEdit = useCan('editor');
  const [nodes, onNodesChange] = useDragging(useCardNodes(bot, layout, selection));
  const edges = useLinkEdges(bot, selection);
  const isConnecting = useConnection(({ inProgress }) => inProgress);
  const [isReady, setReady] = useState(false);
  const onInit = useCallback<typeof attachCamera>((instance) => {
    attachCamera(instance);
    setReady(true);
  }, []);
  useReveal(selection, isReady);
  useRevealNewCard(bot, selection);
  useClipboard();
  const router = useRouter(bot, layout);
  const { drawn, line } = selection;

  return (
    <div
      id={CANVAS_ID}
      role="application"
      aria-label="Canvas"
      aria-describedby={`${CANVAS_ID}-help`}
      aria-busy={!isReady}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles its own keys
      tabIndex={0}
      data-connecting={isConnecting || undefined}
      className="@container absolute inset-0 outline-none aria-busy:opacity-0"
      onKeyDown={onCanvasKeyDown}
      onDoubleClick={onPaneDoubleClick}
    >
      <p id={`${CANVAS_ID}-help`} hidden>
        The arrow keys go through cards and their steps. Enter edits what is selected.
      </p>
      <p role="status" className="sr-only">
        {drawn && (line ? `${describeLine(line)} in ${drawn.title}` : drawn.title)}
      </p>
      <RouterContext value={router}>
        <ReactFlow<CardNode, LinkEdge>
          {...{ nodes, edges, nodeTypes, edgeTypes, onNodesChange, onInit, onMoveEnd, onPaneClick }}
          onNodeClick={onCardClick}
          onNodeMouseEnter={canEdit ? preloadTextEditor : undefined}
          onNodeDragStop={afterDrag}
          onSelectionEnd={settleGroup}
          onEdgeClick={onLinkClick}
          onConnectEnd={onConnectionDrop}
          onlyRenderVisibleElements={nodes.length > MANY_CARDS}
          multiSelectionKeyCode={multiSelectionKeys}
          selectionMode={SelectionMode.Partial}
          deleteKeyCode={null}
          panActivationKeyCode={null}
          minZoom={MIN_ZOOM}
          maxZoom={1.6}
          nodeDragThreshold={3}
          connectionRadius={0}
          connectOnClick={false}
          zoomOnDoubleClick={false}
          nodesDraggable={canEdit}
          nodesConnectable={canEdit}
          nodesFocusable={false}
          edgesFocusable={false}
          attributionPosition="bottom-right"
          panOnScroll
          disableKeyboardA11y
        >
          <Background gap={20} size={1.75} />
          {nodes.length > FEW_CARDS && (
            <MiniMap<CardNode>
              pannable
              zoomable
              ariaLabel="Minimap"
              style={minimapSize}
              nodeBorderRadius={16}
              nodeClassName={minimapClass}
              className="@max-[40rem]:hidden m-3 mb-5 overflow-hidden rounded-lg border shadow-card"
            />
          )}
        </ReactFlow>
      </RouterContext>
    </div>
  );
}
