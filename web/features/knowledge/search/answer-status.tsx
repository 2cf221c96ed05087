import type { AnswerStatus } from '@repartee/shared/retrieval/result';
import type { ReactNode } from 'react';
import { Badge } from '../../../kit/ui/badge';

export const statusLabels: Record<AnswerStatus, string> = {
  found_in_context: 'Found',
  not_found_in_context: 'Not in the documents',
  small_talk: 'Small talk',
  out_of_scope: 'Out of scope',
  human_escalation: 'Needs a person',
  injection_attempt: 'Attempt to misuse',
};

export function AnswerStatusBadge({ status }: { status: AnswerStatus }): ReactNode {
  return (
    <Badge title={status} tone={status === 'found_in_context' ? 'good' : 'warn'}>
      {statusLabels[status]}
    </Badge>
  );
}
