import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { Exploration, Finding, Proposal } from '@repartee/shared/testing/explore/explore';
import { useQuery } from '@tanstack/react-query';
import { Compass, MessageSquare, Plus } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import { api } from '../../kit/api/client';
import { queryClient } from '../../kit/api/query';
import { getBotId } from '../../kit/bot/store';
import { goToPlace } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { count } from '../../kit/ui/format';
import { PageBody, PanelHeader, Section } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { describeChat } from '../simulator/describe-event';
import { openInSimulator, saveAsTests } from './actions';
import { Gaps } from './coverage-view';
import { testRunResult } from './request';

const findingNames: Record<Finding['kind'], string> = {
  crash: 'crash',
  dead_end: 'dead end',
  silent_button: 'no reply',
};

export function ExploreView(): ReactNode {
  const queryKey = [getBotId(), 'explore'];
  const { data, error, isFetching, refetch } = useQuery({
    queryKey,
    enabled: false,
    queryFn: ({ signal }) =>
      testRunResult<Exploration>((param) =>
        api.tests.bots[':bot'].tests.explore.$post({ param }, { init: { signal } }),
      ),
  });
  function add(added: Proposal[]) {
    saveAsTests(added);
    const proposals = data?.proposals.filter((proposal) => !added.includes(proposal));
    queryClient.setQueryData(queryKey, { ...data, proposals });
  }
  const action = isFetching ? (
    <Button size="sm" onClick={() => queryClient.cancelQueries({ queryKey })}>
      Stop
    </Button>
  ) : (
    data && (
      <Button size="sm" onClick={() => refetch()}>
        Explore again
      </Button>
    )
  );
  return (
    <>
      <PanelHeader title="Explore" actions={action} />
      <PageBody>
        {error && !isFetching && (
          <Notice tone="bad" title="The bot could not be explored">
            {error.message}
          </Notice>
        )}
        {isFetching && <Loading label="Walking through the bot" />}
        {!isFetching && data && <Report exploration={data} onAdd={add} />}
        {!isFetching && !data && (
          <EmptyState
            icon={Compass}
            title="Find what you did not try"
            action={
              <Button needs="editor" variant="primary" onClick={() => refetch()}>
                Explore the bot
              </Button>
            }
          >
            It presses every button and sends your keywords and example phrases, reports crashes and dead
            ends, and proposes tests for what none covers. No model or service is called.
          </EmptyState>
        )}
      </PageBody>
    </>
  );
}

function Report({
  exploration,
  onAdd,
}: {
  exploration: Exploration;
  onAdd(proposals: Proposal[]): void;
}): ReactNode {
  const { turns, isComplete, skipped, findings, proposals, unreached } = exploration;
  const list = (rows: ReactNode[]) =>
    createElement('ul', { className: 'divide-y rounded-xl border' }, ...rows);
  return (
    <>
      <Notice
        tone={findings.length > 0 ? 'warn' : 'good'}
        title={findings.length > 0 ? count(findings.length, 'problem') : 'No crashes or dead ends found'}
      >
        Tried {count(turns, 'turn')}
        {isComplete ? '.' : ', nearest first, and stopped there.'}
        {skipped > 0 && ` It could not look beyond ${skipped} that needed a model or a request.`}
      </Notice>
      {findings.length > 0 && list(findings.map((finding) => createElement(FindingRow, finding)))}
      {proposals.length > 0 && (
        <Section
          title="Proposed tests"
          description="Each expects what the bot does now, so read its replies first."
          actions={
            <Button size="sm" variant="primary" onClick={() => onAdd(proposals)}>
              Add all
            </Button>
          }
        >
          {list(proposals.map((proposal) => createElement(ProposalRow, { proposal, onAdd })))}
        </Section>
      )}
      {unreached.length > 0 && (
        <Section
          title="Not reached"
          description="These may need a particular message or variable, or be out of any visitor's reach."
        >
          <Gaps items={unreached} />
        </Section>
      )}
    </>
  );
}

function ChatRow({
  takes: recordedTurns,
  title,
  children,
}: {
  takes: RecordedTurn[];
  title: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="flex items-center gap-2 px-3 py-2">
      <div className="wrap-anywhere min-w-0 flex-1">
        <p>{title}</p>
        <p className="text-muted text-sm">{describeChat(recordedTurns.map(({ event }) => event))}</p>
      </div>
      <IconButton
        icon={MessageSquare}
        label="Open in the simulator"
        onClick={() => openInSimulator(recordedTurns)}
      />
      {children}
    </li>
  );
}

function FindingRow({ kind, message, place, takes: recordedTurns }: Finding): ReactNode {
  const title = (
    <>
      <Badge tone={kind === 'crash' ? 'bad' : 'warn'}>{findingNames[kind]}</Badge> {message}
    </>
  );
  return (
    <ChatRow takes={recordedTurns} title={title}>
      {place && (
        <Button size="sm" onClick={() => goToPlace(place)}>
          Show where
        </Button>
      )}
    </ChatRow>
  );
}

function ProposalRow({
  proposal,
  onAdd,
}: {
  proposal: Proposal;
  onAdd(proposals: Proposal[]): void;
}): ReactNode {
  const { name, covers, takes: recordedTurns } = proposal;
  const title = (
    <>
      {name} {covers.length > 1 && <Badge title={covers.join('\n')}>+{covers.length - 1} more</Badge>}
    </>
  );
  return (
    <ChatRow takes={recordedTurns} title={title}>
      <Button size="sm" icon={Plus} onClick={() => onAdd([proposal])}>
        Add
      </Button>
    </ChatRow>
  );
}
