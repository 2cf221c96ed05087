import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChartColumn, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { botParam, getBotId } from '../../kit/bot/store';
import { goTo } from '../../kit/nav/places';
import { query } from '../../kit/nav/urls';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { PanelBody, PanelHeader } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { Loading } from '../../kit/ui/spinner';
import { Segmented } from '../../kit/ui/tabs';
import { channelNames } from '../inbox/labels';
import { type HeadlineName, headlines } from './headlines';
import { periodNamed, periods } from './periods';
import { ReportView } from './report-view';
import { showTraffic } from './traffic';

const REFRESH_MS = 15_000;
const CATCH_UP_MS = 1000;

const channels = (Object.keys(channelNames) as (keyof typeof channelNames)[]).map((value) => ({
  value,
  label: channelNames[value],
}));

export function InsightsScreen(): ReactNode {
  const [params] = useSearchParams();
  const period = periodNamed(params.get('days'));
  const channel = channels.find(({ value }) => value === params.get('channel'))?.value;
  const chart = (Object.keys(headlines) as HeadlineName[]).find((name) => name === params.get('chart'));
  const change = (values: Record<string, string>) =>
    goTo(`insights${query({ ...Object.fromEntries(params), ...values })}`);

  const { data, error } = useQuery({
    queryKey: ['insights', getBotId(), period.value, channel],
    queryFn: () =>
      unwrap(
        api.insights.bots[':bot'].insights.$get({
          param: botParam(),
          query: { days: period.value, channel },
        }),
      ),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data?.complete === false ? CATCH_UP_MS : REFRESH_MS),
    staleTime: 0,
  });
  const drawTraffic = () => {
    showTraffic(period);
    goTo('flow');
  };
  const filters = (
    <>
      <Select
        aria-label="Channel"
        size="sm"
        value={channel ?? ''}
        options={[{ value: '', label: 'All channels' }, ...channels]}
        onChange={(next) => change({ channel: next })}
      />
      <Segmented
        aria-label="Period"
        value={period.value}
        options={periods}
        onChange={(days) => change({ days })}
      />
      <Button size="sm" icon={Workflow} onClick={drawTraffic}>
        Show on the canvas
      </Button>
    </>
  );
  return (
    <>
      <PanelHeader title="Insights" actions={filters} />
      <PanelBody className="bg-canvas">
        <div className="@container mx-auto flex min-h-full max-w-280 flex-col gap-3">
          {error && <Notice tone="bad">{error.message}</Notice>}
          {data?.complete === false && <Notice>The newest conversations are still being counted.</Notice>}
          {!data && !error && <Loading />}
          {data?.totals.messages === 0 && <NoVisitors />}
          {data && data.totals.messages > 0 && (
            <ReportView
              insights={data}
              {...{ period, channel }}
              chart={chart ?? 'conversations'}
              onChart={(name) => change({ chart: name })}
            />
          )}
        </div>
      </PanelBody>
    </>
  );
}

function NoVisitors(): ReactNode {
  const deploy = (
    <Button variant="primary" onClick={() => goTo('deploy')}>
      Go to Deploy
    </Button>
  );
  return (
    <EmptyState icon={ChartColumn} title="No visitors in this period" action={deploy}>
      Once people talk to the published bot, this shows what they ask, what it misses, how they rate it and
      what it costs. Chats in the simulator are not counted.
    </EmptyState>
  );
}
