import { ReactFlowProvider } from '@xyflow/react';
import { lazy, type ReactNode, Suspense, use, useEffect } from 'react';
import { useBot } from '../../kit/bot/store';
import { Loading } from '../../kit/ui/spinner';
import { Split } from '../../kit/ui/split';
import { Canvas } from './canvas/canvas';
import { Toolbar } from './canvas/toolbar';
import { ViewBar } from './canvas/view-bar';
import { CARD_FONT } from './drawing/text';
import { drawnBot } from './drawn-bot';
import { GroupBar } from './group-bar';
import { useLayout } from './layout/positions';
import { useMarks, useSelection } from './selection';

const Inspector = lazy(async () => ({ default: (await import('./inspector/inspector')).Inspector }));

// Cards are sized by measuring their texts, which must be done in the font that they are drawn in.
const fontLoaded = document.fonts.load(CARD_FONT).catch(() => []);

export function FlowScreen(): ReactNode {
  use(fontLoaded);
  const bot = drawnBot(useBot());
  const layout = useLayout(bot);
  const selection = useSelection();
  const { card } = selection;
  const cardId = selection.drawn?.id;

  // A link or the Back button selects through the URL alone.
  useEffect(() => {
    const { group } = useMarks.getState();
    if (cardId ? !group.has(cardId) : group.size === 1)
      useMarks.setState({ group: new Set(cardId ? [cardId] : []), edge: undefined });
  }, [cardId]);
  useEffect(() => () => useMarks.setState(useMarks.getInitialState()), []);

  const inspector = card && (
    <Suspense fallback={<Loading />}>
      <Inspector selection={selection} card={card} />
    </Suspense>
  );
  return (
    <Split
      name="inspector"
      side="right"
      size={innerWidth < 1440 ? 320 : 348}
      min={288}
      collapsible={false}
      panel={inspector}
    >
      <div className="relative min-h-0 flex-1 bg-canvas">
        {layout ? (
          <ReactFlowProvider>
            <Toolbar />
            <Canvas {...{ bot, layout, selection }} />
            <GroupBar />
            <ViewBar />
          </ReactFlowProvider>
        ) : (
          <Loading label="Laying out the cards" />
        )}
      </div>
    </Split>
  );
}
