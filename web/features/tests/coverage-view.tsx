import type { CoverageItem } from '@repartee/shared/testing/coverage';
import { type CoverageKind, coverageKinds, tallyOf } from '@repartee/shared/testing/tally';
import { Compass, FlaskConical, RotateCw, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { focusSimulator } from '../../kit/nav/panels';
import { goTo, goToPlace } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { ScoreBar } from '../../kit/ui/bars';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { Figure, Figures } from '../../kit/ui/figure';
import { PageBody, PanelHeader, Section } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { useCoverageOverlay } from './canvas-coverage';
import { runTestsAgain, useIsRunning, useResults } from './results';

const MAX_LISTED = 200;

function showOnCanvas(): void {
  useCoverageOverlay.setState({ isOn: true });
  goTo('flow');
}

export function CoverageView(): ReactNode {
  const hasTests = useBotSlice((bot) => bot.yaml.test.size > 0);
  const { report, failure } = useResults();
  const isRunning = useIsRunning();
  const explore = (
    <Button needs="editor" icon={Compass} size={hasTests ? 'sm' : 'md'} onClick={() => goTo('tests/explore')}>
      Explore for tests
    </Button>
  );
  if (!hasTests) {
    const action = (
      <>
        <Button variant="primary" onClick={focusSimulator}>
          Start a chat
        </Button>
        {explore}
      </>
    );
    return (
      <EmptyState icon={FlaskConical} title="Know that nothing broke" action={action}>
        Chat with your bot in the simulator and press “Save as test”, the flask above the chat. Tests run
        again after every edit.
      </EmptyState>
    );
  }
  const gaps = report?.coverage.filter(({ covered }) => !covered) ?? [];
  const actions = (
    <>
      <IconButton icon={RotateCw} label="Run the tests again" disabled={isRunning} onClick={runTestsAgain} />
      <Button size="sm" icon={Workflow} onClick={showOnCanvas}>
        Show on the canvas
      </Button>
    </>
  );
  return (
    <>
      <PanelHeader title="Coverage" actions={actions} />
      <PageBody>
        {failure && (
          <Notice tone="warn" title="The tests could not be run">
            {failure}
          </Notice>
        )}
        {!failure && !report && <Loading label="Running" />}
        {report && (
          <>
            <Figures>
              {(Object.keys(coverageKinds) as CoverageKind[]).map((kind) => (
                <Share key={kind} kind={kind} items={report.coverage} />
              ))}
            </Figures>
            {gaps.length === 0 && (
              <Notice tone="good" title="The tests reach every block, branch and edge." />
            )}
            {gaps.length > 0 && (
              <Section title="No test reaches these" actions={explore}>
                <Gaps items={gaps} />
              </Section>
            )}
          </>
        )}
      </PageBody>
    </>
  );
}

function Share({ kind, items }: { kind: CoverageKind; items: readonly CoverageItem[] }): ReactNode {
  const { covered, total } = tallyOf(items, kind);
  const share = total === 0 ? 1 : covered / total;
  return (
    <Figure
      label={<span className="capitalize">{coverageKinds[kind]}</span>}
      value={`${covered} of ${total}`}
    >
      <ScoreBar
        value={share}
        tone={share === 1 ? 'good' : 'warn'}
        text={`${Math.floor(share * 100)}%`}
        className="w-full"
      />
    </Figure>
  );
}

function Gaps({ items }: { items: readonly CoverageItem[] }): ReactNode {
  return (
    <ul className="divide-y overflow-hidden rounded-xl border">
      {items.slice(0, MAX_LISTED).map(({ kind, id, label, place }) => (
        <li key={`${kind} ${id}`}>
          <button
            type="button"
            onClick={() => goToPlace(place)}
            className="flex h-9 w-full items-center gap-2 px-3 text-left -outline-offset-2 hover:bg-subtle"
          >
            <Badge className="w-14 justify-center">{kind}</Badge>
            <span className="truncate">{label}</span>
          </button>
        </li>
      ))}
      {items.length > MAX_LISTED && (
        <li className="px-3 py-2 text-muted">and {items.length - MAX_LISTED} more</li>
      )}
    </ul>
  );
}
