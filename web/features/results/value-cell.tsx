import { isRecord, type Json } from '@repartee/shared/json';
import type { ResultField, ResultRow } from '@repartee/shared/results/rows';
import { valueText } from '@repartee/shared/results/value-text';
import { describeDuration } from '@repartee/shared/text/duration';
import type { ReactNode } from 'react';
import { readablePick } from '../../browser/answer-input';
import { mapLink } from '../../browser/card-links';
import { FileLink } from '../../kit/chat/file-link';
import { OutsideLink } from '../../kit/chat/outside-link';
import { Highlighted } from '../../kit/ui/highlighted';

/** A value as people write it. An earlier release may have stored another type under the same name. */
function readable(value: Json, type: string): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number' && type === 'duration') return describeDuration(value);
  // The time is that of the bot's own zone, as the visitor gave it.
  if (typeof value === 'string' && /^date/.test(type) && /^\d{4}-/.test(value))
    return readablePick(value.slice(0, 16), 'en');
  const { amount, currency } = isRecord(value) ? value : {};
  if (typeof amount === 'number' && typeof currency === 'string' && /^[A-Z]{3}$/.test(currency))
    return amount.toLocaleString('en', { style: 'currency', currency });
  return valueText(value);
}

interface ValueCellProps {
  row: ResultRow;
  field: ResultField;
  terms: string[];
}

export function ValueCell({ row, field: { name, type }, terms }: ValueCellProps): ReactNode {
  const value = Object.hasOwn(row.values, name) ? row.values[name] : undefined;
  if (value === undefined) return null;
  if (value === null) return <span className="text-muted italic">Skipped</span>;
  const parts = isRecord(value) ? value : {};
  const { latitude, longitude } = parts;
  if (typeof latitude === 'number' && typeof longitude === 'number')
    return <OutsideLink url={mapLink({ latitude, longitude })}>{valueText(value)}</OutsideLink>;
  if (type === 'file' && parts.type) {
    return (
      <FileLink url={valueText(parts.url)}>
        <Highlighted text={valueText(parts.name ?? parts.type)} terms={terms} />
      </FileLink>
    );
  }
  const text = Object.hasOwn(row.titles, name) ? valueText(row.titles[name]) : readable(value, type);
  return (
    <span title={text} className="line-clamp-3">
      <Highlighted text={text} terms={terms} />
    </span>
  );
}
