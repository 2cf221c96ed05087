import { groupBy } from '@repartee/shared/group-by';
import { describeCarried } from '@repartee/shared/import/describe-carried';
import type { ImportReport } from '@repartee/shared/import/importer';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/ui/badge';
import { Checkbox } from '../../kit/ui/toggles';

const MOST_PLACES = 8;

interface ReportProps {
  report: ImportReport;
  /** Said above what is left out. */
  leftOutHint?: string;
  confirmed: string[];
  onConfirm(urls: string[]): void;
}

export function ReportView({ report, leftOutHint, confirmed, onConfirm }: ReportProps): ReactNode {
  const { carried, left_out, addresses, needs } = report;
  const alike = [...groupBy(left_out, ({ what, why }) => `${what}\n${why}`)];
  return (
    <>
      <Part title="Comes over">
        <div className="flex flex-wrap gap-1.5">
          {carried.map((kind) => (
            <Badge
              key={kind.what}
              tone={kind.count === kind.of ? 'good' : 'warn'}
              className="px-2 py-0.5 text-sm"
            >
              {describeCarried(kind)}
            </Badge>
          ))}
        </div>
      </Part>
      {addresses.length > 0 && (
        <Part
          title="Addresses to confirm"
          hint="The bot sends nothing to an address until you tick it here, or confirm it later."
        >
          {addresses.map(({ url, where }) => (
            <Checkbox
              key={url}
              label={url}
              hint={where.length > MOST_PLACES ? `${where.length} places` : where.join('; ')}
              className="wrap-anywhere"
              checked={confirmed.includes(url)}
              onChange={(isOn) =>
                onConfirm(isOn ? [...confirmed, url] : confirmed.filter((other) => other !== url))
              }
            />
          ))}
        </Part>
      )}
      {needs.length > 0 && (
        <Part title="To add in Settings">
          <ul className="list-disc pl-5">
            {needs.map((need) => (
              <li key={need}>{need}</li>
            ))}
          </ul>
        </Part>
      )}
      <Part title="Left out or changed" hint={alike.length > 0 ? leftOutHint : 'Nothing.'}>
        <ul className="divide-y rounded-lg border empty:hidden">
          {alike.map(([key, same]) => (
            <li key={key} className="wrap-anywhere px-3 py-2">
              <span className="font-medium">{same[0].what}.</span> {same[0].why}
              <div className="text-muted text-sm">{same.map(({ where }) => where).join('; ')}</div>
            </li>
          ))}
        </ul>
      </Part>
    </>
  );
}

function Part({ title, hint, children }: { title: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <section className="flex flex-col gap-1.5">
      <div>
        <h3 className="font-semibold">{title}</h3>
        {hint && <p className="text-muted text-sm">{hint}</p>}
      </div>
      {children}
    </section>
  );
}
