import { checkRatesOf } from '@repartee/shared/testing/prompt-eval/scores';
import type { ReactNode } from 'react';
import { Button } from '../../../kit/ui/button';
import { Popover } from '../../../kit/ui/popover';
import { Table } from '../../../kit/ui/table';
import { ScoreBadge } from './score-badge';
import type { ShownColumn } from './shown-columns';

function RatesTable({ columns }: { columns: ShownColumn[] }): ReactNode {
  const rates = columns.map(({ cells }) => checkRatesOf(cells));
  const checks = [...new Set(rates.flat().map(({ check }) => check))];
  if (checks.length === 0) return <p className="p-3 text-muted">No answer has been checked.</p>;
  return (
    <Table aria-label="Rate of each check">
      <thead>
        <tr>
          <th>Check</th>
          {[...columns.entries()].map(([position, { title }]) => (
            <th key={position}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {checks.map((check) => (
          <tr key={check}>
            <th scope="row" className="font-normal">
              {check}
            </th>
            {[...rates.entries()].map(([position, ofColumn]) => {
              const rate = ofColumn.find((each) => each.check === check);
              return (
                <td key={position} className="text-muted">
                  {rate && rate.pass + rate.fail > 0 ? <ScoreBadge score={rate} /> : 'Not checked'}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function CheckRates({ columns }: { columns: ShownColumn[] }): ReactNode {
  return (
    <Popover
      label="Rate of each check"
      align="end"
      className="w-auto max-w-[80vw] p-0"
      trigger={
        <Button size="sm" variant="ghost">
          By check
        </Button>
      }
    >
      <RatesTable columns={columns} />
    </Popover>
  );
}
