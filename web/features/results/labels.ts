import type { ResultField, ResultRow } from '@repartee/shared/results/rows';
import type { Tone } from '../../kit/ui/styles';

export const statuses: Record<ResultRow['status'], { label: string; tone: Tone }> = {
  completed: { label: 'Completed', tone: 'good' },
  open: { label: 'Open', tone: 'warn' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
};

/** A field with no label of its own goes by its variable, such as `first_name`. */
export function headingOf({ label }: ResultField): string {
  return label.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
}

/** Names the place at which a run stopped. Null is the read-back. */
export function placeOf(field: string | null, fields: ResultField[]): string {
  const found = fields.find(({ name }) => name === field);
  return found ? headingOf(found) : (field ?? 'Read-back');
}
