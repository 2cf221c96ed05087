import { useQuery } from '@tanstack/react-query';
import { unwrap } from '../../../browser/response';
import type { EvaluationOutline } from '../../../kit/api/client';
import { getBotId } from '../../../kit/bot/store';
import { dateAndTime, percent } from '../../../kit/ui/format';
import { indexParam, searchApi } from '../queries';
import type { Run } from './runs';

/** A set's earlier runs, newest first. They are listed again when a run starts or ends. */
export function useKeptRuns(index: string, set: string, isRunning: boolean): EvaluationOutline[] {
  const { data } = useQuery({
    queryKey: ['evaluations', getBotId(), index, isRunning],
    queryFn: () => unwrap(searchApi.evaluations.$get({ param: indexParam(index) })),
    gcTime: 0,
  });
  return data?.evaluations.filter((each) => each.set === set) ?? [];
}

export function useKeptRun(index: string, id: string | undefined, title: string): Run | undefined {
  const { data } = useQuery({
    queryKey: ['evaluation', getBotId(), index, id],
    queryFn: () =>
      unwrap(searchApi.evaluations[':id'].$get({ param: { ...indexParam(index), id: id ?? '' } })),
    enabled: id !== undefined,
    staleTime: Infinity,
  });
  return data && { title, rows: data.rows, summary: data.summary };
}

export function describeRun({ created, summary: { hitRate }, isTrial, isQuoted }: EvaluationOutline): string {
  const facts = [
    hitRate !== null && `${percent(hitRate)} hits`,
    isTrial && 'other settings',
    isQuoted && 'quoted',
  ];
  return [dateAndTime(created), ...facts].filter(Boolean).join(' · ');
}
