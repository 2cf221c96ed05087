import { termsOf } from '@repartee/shared/inbox/search';
import type { ResultField } from '@repartee/shared/results/rows';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { inboxUrl } from '../../kit/nav/addresses/inbox';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { PanelBody } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { Table } from '../../kit/ui/table';
import { momentOf } from '../inbox/labels';
import { type Address, showResults } from './address';
import { headingOf, placeOf, statuses } from './labels';
import { useRows } from './queries';
import { ValueCell } from './value-cell';

export function ResultsTable({ address, fields }: { address: Address; fields: ResultField[] }): ReactNode {
  const { data, error, hasNextPage, isFetchingNextPage, fetchNextPage } = useRows(address);
  const rows = data?.pages.flatMap((page) => page.rows);
  const terms = termsOf(address.q);
  if (!rows) return error ? <Notice tone="bad">{error.message}</Notice> : <Loading />;
  if (rows.length === 0) {
    const clear = <Button onClick={() => showResults({ form: address.form })}>Clear the filters</Button>;
    return (
      <EmptyState icon={SearchX} title="No results match" action={clear} className="h-auto min-h-0">
        Try other words, another status or a longer period.
      </EmptyState>
    );
  }
  return (
    <PanelBody role="group" aria-label="Runs" className="p-0">
      <Table aria-label={`Results of ${address.form}`}>
        <thead>
          <tr>
            <th>Started</th>
            <th>Status</th>
            {fields.map((field) => (
              <th key={field.name}>{headingOf(field)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              <td className="whitespace-nowrap">
                <Link
                  href={`~${inboxUrl({ id: row.conversation, turn: row.position, filters: {} })}`}
                  title="Open the conversation"
                  className="text-accent-ink underline decoration-accent-ink/40 underline-offset-2"
                >
                  {momentOf(row.started)}
                  <span className="sr-only">: open the conversation</span>
                </Link>
              </td>
              <td className="whitespace-nowrap">
                <Badge tone={statuses[row.status].tone}>{statuses[row.status].label}</Badge>
                {row.failure && (
                  <div className="mt-1 max-w-56 whitespace-normal text-muted text-sm">
                    <Badge tone="bad">Call failed</Badge> {row.failure}
                  </div>
                )}
                {row.status !== 'completed' && (
                  <span className="text-muted text-sm"> at {placeOf(row.field, fields)}</span>
                )}
              </td>
              {fields.map((field) => (
                <td key={field.name}>
                  <div dir="auto" className="wrap-anywhere w-max max-w-64">
                    <ValueCell {...{ row, field, terms }} />
                  </div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {hasNextPage && (
        <div className="sticky left-0 flex justify-center p-2">
          <Button size="sm" variant="ghost" busy={isFetchingNextPage} onClick={() => fetchNextPage()}>
            Show older results
          </Button>
        </div>
      )}
    </PanelBody>
  );
}
