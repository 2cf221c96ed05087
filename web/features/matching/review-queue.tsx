import { type Pair, textsOf } from '@repartee/shared/matching/decision';
import { lineOf } from '@repartee/shared/matching/export';
import { ChevronLeft, ChevronRight, CircleCheck, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { isTypingTarget } from '../../browser/keys';
import type { MatchRun } from '../../kit/api/client';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { Kbd } from '../../kit/ui/kbd';
import { Card, PageBody } from '../../kit/ui/layout';
import { DecisionBadge, SideBySide } from './pair-parts';
import { decide, type ReviewDecision } from './queries';

/** Parts of the page whose own keys come first. */
const KEYED = '[role=menu], [role=dialog], [role=listbox], [role=combobox], [role=separator]';

function useKeys(actions: Record<string, () => void>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { target, key, ctrlKey, metaKey, altKey, repeat, defaultPrevented } = event;
    const isTaken = isTypingTarget(target) || (target instanceof Element && target.closest(KEYED));
    // A key that is held down must not decide pairs that nobody has seen.
    if (isTaken || defaultPrevented || ctrlKey || metaKey || altKey || (repeat && key.length === 1)) return;
    actions[key.toLowerCase()]?.();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);
}

export function ReviewQueue({ run, pairs }: { run: MatchRun; pairs: Pair[] }): ReactNode {
  const [wanted, setWanted] = useState(0);
  const [decided, setDecided] = useState<{ pair: Pair; at: number }[]>([]);
  const at = Math.min(wanted, pairs.length - 1);
  const pair = pairs[at];

  function settle(judgement: ReviewDecision): void {
    if (!pair) return;
    decide(run, pair, judgement);
    setDecided([...decided, { pair, at }]);
  }
  function undo(): void {
    const last = decided.at(-1);
    if (!last) return;
    decide(run, last.pair, null);
    setDecided(decided.slice(0, -1));
    setWanted(last.at);
  }
  const move = (by: number) => setWanted(Math.max(0, at + by));
  useKeys({
    s: () => settle('duplicate'),
    d: () => settle('not_duplicate'),
    u: undo,
    arrowleft: () => move(-1),
    arrowright: () => move(1),
  });

  const undoButton = (
    <Button needs="editor" variant="ghost" icon={Undo2} disabled={decided.length === 0} onClick={undo}>
      Take back <Kbd keys="U" />
    </Button>
  );
  if (!pair) {
    return (
      <EmptyState icon={CircleCheck} title="Nothing to review" action={decided.length > 0 && undoButton}>
        Every pair is decided. Export them as pairs or as clusters.
      </EmptyState>
    );
  }
  const ids = lineOf(run.matching, pair);
  return (
    <PageBody className="gap-3">
      <div className="flex flex-wrap items-center gap-2">
        <Button needs="editor" onClick={() => settle('duplicate')}>
          The same <Kbd keys="S" />
        </Button>
        <Button needs="editor" onClick={() => settle('not_duplicate')}>
          Different <Kbd keys="D" />
        </Button>
        {undoButton}
        <span role="status" className="ml-auto text-muted tabular-nums">
          Pair {at + 1} of {pairs.length}
        </span>
        <IconButton
          icon={ChevronLeft}
          label="Previous pair"
          keys="←"
          disabled={at === 0}
          onClick={() => move(-1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Next pair"
          keys="→"
          disabled={at === pairs.length - 1}
          onClick={() => move(1)}
        />
      </div>
      <Card className="overflow-hidden p-0">
        <SideBySide
          fields={textsOf(run.matching, pair)}
          a={`${run.a} ${ids.a}`}
          b={`${run.b || run.a} ${ids.b}`}
        />
        <p className="flex items-start gap-2 p-3 text-muted">
          <DecisionBadge decision={pair} />
          {pair.reasoning}
        </p>
      </Card>
    </PageBody>
  );
}
