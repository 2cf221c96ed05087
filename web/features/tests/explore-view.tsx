import {
  summaryOf,
  type VisitorKind,
  type VisitorReport,
  visitorKinds,
} from '@repartee/shared/testing/explore/report';
import { listed } from '@repartee/shared/text/wording';
import type { ReactNode } from 'react';
import { Button } from '../../kit/ui/button';
import { count } from '../../kit/ui/format';
import { PageBody, PanelHeader, Section } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { toneOf } from './visitors/badge';
import { FindingList, GapList } from './visitors/findings';
import { ProposedTests } from './visitors/proposed-tests';
import { sendVisitorsAgain, useAreVisitorsDue, useVisitors, useWatchVisitors } from './visitors/runs';

export function ExploreView(): ReactNode {
  useWatchVisitors();
  const { report, failure, stop } = useVisitors();
  const isDue = useAreVisitorsDue();
  const action = (isDue ? stop : failure) && (
    <Button size="sm" onClick={isDue ? stop : sendVisitorsAgain}>
      {isDue ? 'Stop the visitors' : 'Send them again'}
    </Button>
  );
  return (
    <>
      <PanelHeader title="Explore" actions={action} />
      <PageBody>
        {failure && !isDue && (
          <Notice tone="warn" title="The difficult visitors did not finish">
            {failure}
          </Notice>
        )}
        {isDue && !report?.findings.length ? (
          <Loading label="Difficult visitors are trying the bot" />
        ) : (
          report && <Report report={report} />
        )}
        <ProposedTests />
      </PageBody>
    </>
  );
}

function Report({ report }: { report: VisitorReport }): ReactNode {
  const { findings, gaps, visitors, turns, locales } = report;
  const habits = Object.entries(visitorKinds).flatMap(([kind, habit]) =>
    visitors[kind as VisitorKind] ? habit : [],
  );
  return (
    <>
      <Notice tone={toneOf(report)} title={summaryOf(report)}>
        They {listed(habits)}. That took {count(turns, 'turn')} in {listed(locales)}. They come again after
        each edit, and call no service or model.
      </Notice>
      {findings.length > 0 && <FindingList findings={findings} />}
      {gaps.length > 0 && (
        <Section
          title="Not tried"
          description="Nothing is known about these. Try them in the simulator, or with a test."
        >
          <GapList gaps={gaps} />
        </Section>
      )}
    </>
  );
}
