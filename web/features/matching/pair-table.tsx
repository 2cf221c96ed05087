import { type Pair, textsOf } from '@repartee/shared/matching/decision';
import { lineOf } from '@repartee/shared/matching/export';
import { fold } from '@repartee/shared/text/fold';
import { type ReactNode, useState } from 'react';
import type { MatchRun } from '../../kit/api/client';
import { Button } from '../../kit/ui/button';
import { SearchInput } from '../../kit/ui/input';
import { PanelBody } from '../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../kit/ui/menu';
import { Table } from '../../kit/ui/table';
import { DecisionBadge, Marked } from './pair-parts';
import { decide, pairKey } from './queries';

const PAGE = 100;

export function PairTable({ run, pairs }: { run: MatchRun; pairs: Pair[] }): ReactNode {
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const { a, b = a } = run.matching;
  const sought = fold(search.trim());
  const holds = (pair: Pair) =>
    fold([a.ids[pair.a], a.rows[pair.a], b.ids[pair.b], b.rows[pair.b]].join()).includes(sought);
  const found = sought ? pairs.filter(holds) : pairs;
  return (
    <>
      <div className="shrink-0 border-b px-3.5 py-2">
        <SearchInput
          aria-label="Search the pairs"
          placeholder="Search the pairs"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </div>
      <PanelBody className="p-0">
        <Table aria-label="Pairs" className="table-fixed">
          <thead>
            <tr>
              <th>{run.a}</th>
              <th>{run.b || run.a}</th>
              <th>Decision</th>
              <th className="w-12">
                <span className="sr-only">Change</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {found.slice(0, limit).map((pair) => (
              <PairRow key={pairKey(pair)} run={run} pair={pair} />
            ))}
          </tbody>
        </Table>
        {found.length === 0 && (
          <p className="p-6 text-center text-muted">
            {sought ? 'No pair has that in it.' : 'There are no pairs of this kind.'}
          </p>
        )}
        {found.length > limit && (
          <Button className="m-3.5" onClick={() => setLimit(limit + PAGE)}>
            Show more
          </Button>
        )}
      </PanelBody>
    </>
  );
}

function PairRow({ run, pair }: { run: MatchRun; pair: Pair }): ReactNode {
  const ids = lineOf(run.matching, pair);
  const fields = textsOf(run.matching, pair);
  const isDuplicate = pair.judgement === 'duplicate';
  const record = (side: 'a' | 'b', other: 'a' | 'b') => (
    <td className="wrap-anywhere">
      <span className="text-muted">{ids[side]}</span>
      {fields
        .filter((field) => field[side])
        .map((field) => (
          <span key={JSON.stringify(field)}>
            <span className="text-muted"> · </span>
            <Marked text={field[side]} other={field[other]} />
          </span>
        ))}
    </td>
  );
  return (
    <tr className="*:align-top">
      {record('a', 'b')}
      {record('b', 'a')}
      <td>
        <DecisionBadge decision={pair} />
        <p className="mt-0.5 text-muted text-sm">{pair.reasoning}</p>
      </td>
      <td>
        <MoreMenu needs="editor" label={`Change the decision on ${ids.a} and ${ids.b}`}>
          <MenuItem onSelect={() => decide(run, pair, isDuplicate ? 'not_duplicate' : 'duplicate')}>
            {isDuplicate ? 'They are different' : 'They are the same'}
          </MenuItem>
          {pair.by !== 'fields' && (
            <MenuItem onSelect={() => decide(run, pair, null)}>Take the decision back</MenuItem>
          )}
        </MoreMenu>
      </td>
    </tr>
  );
}
