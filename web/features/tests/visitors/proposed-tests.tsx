import type { Exploration, Proposal } from '@repartee/shared/testing/explore/explore';
import { useQuery } from '@tanstack/react-query';
import { MessageSquare, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../../kit/api/client';
import { queryClient } from '../../../kit/api/query';
import { getBotId } from '../../../kit/bot/store';
import { Badge } from '../../../kit/ui/badge';
import { Button, IconButton } from '../../../kit/ui/button';
import { Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { describeChat } from '../../simulator/describe-event';
import { openInSimulator, saveAsTests } from '../actions';
import { testRunResult } from '../request';

export function ProposedTests(): ReactNode {
  const queryKey = [getBotId(), 'proposed tests'];
  const { data, error, isFetching, refetch } = useQuery({
    queryKey,
    enabled: false,
    async queryFn({ signal }) {
      const { proposals } = await testRunResult<Exploration>((param) =>
        api.tests.bots[':bot'].tests.explore.$post({ param }, { init: { signal } }),
      );
      return proposals;
    },
  });
  const proposals = isFetching ? undefined : data;
  function add(added: Proposal[]) {
    saveAsTests(added);
    queryClient.setQueryData(
      queryKey,
      data?.filter((proposal) => !added.includes(proposal)),
    );
  }
  const actions = (
    <>
      <Button
        needs="editor"
        size="sm"
        onClick={() => (isFetching ? queryClient.cancelQueries({ queryKey }) : refetch())}
      >
        {isFetching ? 'Stop' : 'Propose tests'}
      </Button>
      {proposals?.[0] && (
        <Button size="sm" variant="primary" onClick={() => add(proposals)}>
          Add all
        </Button>
      )}
    </>
  );
  return (
    <Section
      title="Tests for what none covers"
      description="Each expects what the bot does now, so read its replies first."
      actions={actions}
    >
      {isFetching && <Loading label="Walking through the bot" />}
      {error && !isFetching && <Notice tone="bad">{error.message}</Notice>}
      {proposals?.length === 0 && <p className="text-muted">There is no test left to propose.</p>}
      {proposals?.[0] && (
        <ul className="divide-y rounded-xl border">
          {proposals.map((proposal) => (
            <ProposalRow key={proposal.name} proposal={proposal} onAdd={() => add([proposal])} />
          ))}
        </ul>
      )}
    </Section>
  );
}

function ProposalRow({ proposal, onAdd }: { proposal: Proposal; onAdd(): void }): ReactNode {
  const { name, covers, takes } = proposal;
  return (
    <li className="flex items-center gap-2 px-3 py-2">
      <div className="wrap-anywhere min-w-0 flex-1">
        <p>
          {name} {covers.length > 1 && <Badge title={covers.join('\n')}>+{covers.length - 1} more</Badge>}
        </p>
        <p className="text-muted text-sm">{describeChat(takes.map(({ event }) => event))}</p>
      </div>
      <IconButton icon={MessageSquare} label="Open in the simulator" onClick={() => openInSimulator(takes)} />
      <Button size="sm" icon={Plus} onClick={onAdd}>
        Add
      </Button>
    </li>
  );
}
