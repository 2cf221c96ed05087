import { isRecord } from '@repartee/shared/json';
import type { ReactNode } from 'react';

/** Any JSON value, read as nested names and values instead of braces. */
export function ValueView({ value }: { value: unknown }): ReactNode {
  if (typeof value === 'string' && value !== '')
    return <span className="wrap-anywhere whitespace-pre-wrap">{value}</span>;
  if (typeof value === 'number' || typeof value === 'boolean') {
    return <span className="font-mono text-accent-ink text-sm">{String(value)}</span>;
  }
  const entries = Array.isArray(value)
    ? value.map((item, index): [string, unknown] => [String(index + 1), item])
    : Object.entries(isRecord(value) ? value : {});
  if (entries.length === 0)
    return <span className="text-muted italic">{value == null ? 'nothing' : 'empty'}</span>;
  return (
    <dl className="grid min-w-0 grid-cols-[auto_minmax(0,1fr)] gap-x-3 gap-y-0.5">
      {entries.map(([name, item]) => (
        <div key={name} className="contents">
          <dt className="max-w-32 truncate text-muted">{name}</dt>
          <dd>
            <ValueView value={item} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
