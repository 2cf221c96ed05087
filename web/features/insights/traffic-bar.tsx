import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { botParam, getBotId } from '../../kit/bot/store';
import { Segmented } from '../../kit/ui/tabs';
import { type Period, periodNamed, periods } from './periods';
import { showTraffic, useTraffic } from './traffic';

const REFRESH_MS = 15_000;

export function TrafficBar({ period }: { period: Period }): ReactNode {
  const { data: traffic, error } = useQuery({
    queryKey: ['traffic', getBotId(), period.value],
    queryFn: () =>
      unwrap(
        api.insights.bots[':bot'].insights.traffic.$get({ param: botParam(), query: { days: period.value } }),
      ),
    refetchInterval: REFRESH_MS,
    staleTime: 0,
  });
  useEffect(() => {
    useTraffic.setState({ traffic });
    return () => useTraffic.setState({ traffic: undefined });
  }, [traffic]);
  const isEmpty = traffic && Object.keys(traffic.rows).length === 0;
  return (
    <div className="order-last flex h-8 items-center gap-2 rounded-lg border border-line-strong bg-surface pr-2.5 shadow-card">
      <Segmented
        aria-label="Period of the traffic"
        value={period.value}
        options={periods}
        onChange={(days) => showTraffic(periodNamed(days))}
      />
      <span role="status" className="text-muted text-sm">
        {error?.message ?? (isEmpty ? 'No visitors in this period' : "Visitors' turns")}
      </span>
    </div>
  );
}
