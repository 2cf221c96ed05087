import { describeHistoryEntry, type ReleaseList } from '@repartee/shared/releases/release';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { dateAndTime } from '../../../kit/ui/format';
import { PanelHeader } from '../../../kit/ui/layout';
import { Table } from '../../../kit/ui/table';
import { Page } from './page';

export function HistoryView({ list }: { list: ReleaseList }): ReactNode {
  const { history } = list;
  const rows = history.map((entry, at) => ({
    ...entry,
    key: history.length - at,
    until: history[at - 1]?.time,
  }));
  return (
    <>
      <PanelHeader title="What was live when" />
      <Page list={list}>
        <Table aria-label="What was live when">
          <thead>
            <tr>
              <th>Live</th>
              <th>From</th>
              <th>Until</th>
              <th>Because</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.key}>
                <td className="whitespace-nowrap font-medium">
                  {row.release ? (
                    <Link href={`/${row.release}`} className="text-accent-ink hover:underline">
                      Release {row.release}
                    </Link>
                  ) : (
                    'Nothing'
                  )}
                </td>
                <td>{dateAndTime(row.time)}</td>
                <td>{row.until ? dateAndTime(row.until) : 'now'}</td>
                <td className="wrap-anywhere">
                  {row.actor} {describeHistoryEntry(row)}
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      </Page>
    </>
  );
}
