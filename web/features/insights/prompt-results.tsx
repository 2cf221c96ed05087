import type { ReactNode } from 'react';
import type { Insights } from '../../kit/api/client';
import { promptAddress } from '../../kit/nav/addresses/prompts';
import { goTo } from '../../kit/nav/places';
import { compact, percent } from '../../kit/ui/format';
import { Card, Section } from '../../kit/ui/layout';
import { formatCost, formatMs } from '../../kit/ui/model-figures';
import { Table } from '../../kit/ui/table';

type Result = Insights['prompts'][number];

const columns: { title: string; hint: string; cell(result: Result): string }[] = [
  { title: 'Turns', hint: 'Turns that used this version', cell: ({ turns }) => compact(turns) },
  {
    title: 'Thumbs up',
    hint: 'Of the turns that visitors rated',
    cell: ({ up, down }) => (up + down > 0 ? `${percent(up / (up + down))} of ${compact(up + down)}` : '–'),
  },
  {
    title: 'Unanswered',
    hint: 'The documents held no answer',
    cell: ({ unanswered, turns }) => percent(unanswered / turns),
  },
  {
    title: 'Corrected',
    hint: 'A reply failed a check',
    cell: ({ corrected, turns }) => percent(corrected / turns),
  },
  {
    title: 'Failed',
    hint: 'The turn ended in an error',
    cell: ({ errors, turns }) => percent(errors / turns),
  },
  { title: 'Time', hint: "The model's, for each turn", cell: ({ ms, turns }) => formatMs(ms / turns) },
  {
    title: 'Cost',
    hint: 'For each turn; in tokens where the model has no prices',
    cell: ({ cost, tokens, turns }) =>
      cost > 0 ? formatCost(cost / turns) : `${compact(Math.round(tokens / turns))} tokens`,
  },
];

export function PromptResults({ prompts }: Pick<Insights, 'prompts'>): ReactNode {
  return (
    <Card className="col-span-full overflow-x-auto">
      <Section title="Results by prompt version" className="gap-2">
        {prompts.length === 0 ? (
          <p className="text-muted text-sm">
            Once a stored prompt writes replies, its versions are compared here.
          </p>
        ) : (
          <Table aria-label="Results by prompt version" className="whitespace-nowrap tabular-nums">
            <thead>
              <tr>
                <th>Prompt</th>
                {columns.map(({ title, hint }) => (
                  <th key={title} title={hint} className="text-right">
                    {title}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {prompts.map((result) => (
                <tr key={`${result.prompt}@${result.version}`}>
                  <td>
                    <button
                      type="button"
                      className="rounded font-medium hover:underline"
                      onClick={() => goTo(promptAddress(result.prompt, { version: result.version }))}
                    >
                      {result.prompt} <span className="font-normal text-muted">{result.version}</span>
                    </button>
                  </td>
                  {columns.map(({ title, cell }) => (
                    <td key={title} className="text-right">
                      {cell(result)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Section>
    </Card>
  );
}
