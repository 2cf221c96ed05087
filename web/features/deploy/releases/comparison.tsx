import type { ReleaseList } from '@repartee/shared/releases/release';
import type { ReactNode } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { query } from '../../../kit/nav/urls';
import { Section } from '../../../kit/ui/layout';
import { Select } from '../../../kit/ui/select';
import { ChangeList } from './change-list';

interface ComparisonProps {
  list: ReleaseList;
  to: number | 'draft';
  /** The release to compare with, unless the URL names another. */
  usual: number | undefined;
}

/** What differs from another release. The choice and the open file are in the URL. */
export function Comparison({ list: { releases, live }, to, usual }: ComparisonProps): ReactNode {
  const [[search], [location, navigate]] = [useSearchParams(), useLocation()];
  const others = releases.filter(({ number }) => number !== to);
  const from = others.find(({ number }) => String(number) === search.get('from'))?.number ?? usual;
  const choice = others.length > 0 && (
    <Select
      size="sm"
      aria-label="Compare with"
      placeholder="Compare with…"
      value={String(from ?? '')}
      options={others.map(({ number }) => ({
        value: String(number),
        label: `Since release ${number}${number === live ? ' (live)' : ''}`,
      }))}
      onChange={(value) => navigate(location + query({ from: value }))}
    />
  );
  return (
    <Section title={from ? 'Changes' : 'Contents'} actions={choice}>
      <ChangeList
        sides={{ from: from ?? 'empty', to }}
        open={search.get('file') ?? undefined}
        onOpen={(file) =>
          navigate(location + query({ from: search.get('from') ?? '', file }), { replace: true })
        }
      />
    </Section>
  );
}
