import type { ReactNode } from 'react';
import { Disclosure, Section } from '../../../kit/ui/layout';
import { VisitorsVerdict } from './badge';
import { FindingList, GapList } from './findings';
import { useVisitors, useWatchVisitors } from './runs';

/** What the visitors found does not stop a release. A finding that was made a test does. */
export function VisitorsSection(): ReactNode {
  useWatchVisitors();
  const { report, failure } = useVisitors();
  const { findings = [], gaps = [] } = report ?? {};
  return (
    <Section title="Difficult visitors" actions={<VisitorsVerdict />}>
      {failure && <p className="text-muted">{failure}</p>}
      {findings.length > 0 && (
        <div className="max-h-56 overflow-y-auto">
          <FindingList findings={findings} />
        </div>
      )}
      {gaps.length > 0 && (
        <Disclosure summary="What they could not try">
          <GapList gaps={gaps} />
        </Disclosure>
      )}
    </Section>
  );
}
