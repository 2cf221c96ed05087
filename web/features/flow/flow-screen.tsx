import { ReactFlowProvider } from '@xyflow/react';
import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { useBot } from '../../kit/bot/store';
import { Loading } from '../../kit/ui/spinner';
import { Split } from '../../kit/ui/split';
import { Canvas } from './canvas/canvas';
import { Toolbar, ZoomButtons } from './canvas/toolbar';
import { drawnBot } from './drawn-bot';
import { GroupBar } from './group-bar';
import { useLayout } from './layout/positions';
import { useMarks, useSelection } from './selection';

const Inspector = lazy(async () => ({ default: (await import('./inspector/inspector')).Inspector }));

export function FlowScreen(): ReactNode {
  const bot = drawnBot(useBot());
  const layout = useLayout(bot);
  const selection = useSelection();
  const { card } = selection;
  const cardId = card?.id;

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
            <ZoomButtons />
          </ReactFlowProvider>
        ) : (
          <Loading label="Laying out the cards" />
        )}
      </div>
    </Split>
  );
}
