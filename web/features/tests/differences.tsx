import type { Change } from '@repartee/shared/testing/changes';
import { createElement, type ReactNode } from 'react';
import { Table } from '../../kit/ui/table';
import { ValueView } from '../../kit/ui/value-view';
import { MarkedValue } from './marked';

interface DifferencesProps {
  headings: [was: string, is: string];
  /** One with a `reason` is an assertion's, whose two sides are not alike enough to mark. */
  changes: readonly (Change & { reason?: string })[];
}

export function Differences({ headings, changes }: DifferencesProps): ReactNode {
  const rows = changes.map(({ name, was, is, reason }) => (
    <tr className="*:align-top">
      <td className="wrap-anywhere font-mono text-muted text-sm">{name}</td>
      <td>{reason ? <ValueView value={was} /> : <MarkedValue was={was} is={is} side="was" />}</td>
      <td>
        {reason ? <ValueView value={is} /> : <MarkedValue was={was} is={is} side="is" />}
        {reason && <p className="mt-1 text-bad text-sm first-letter:uppercase">{reason}</p>}
      </td>
    </tr>
  ));
  return (
    <div className="overflow-hidden rounded-lg border">
      <Table aria-label={headings.join(' against ')} className="table-fixed">
        <thead>
          <tr>
            <th className="w-28">What</th>
            <th>{headings[0]}</th>
            <th>{headings[1]}</th>
          </tr>
        </thead>
        {createElement('tbody', null, ...rows)}
      </Table>
    </div>
  );
}
