import type { QualityReport } from '@repartee/shared/nlu/quality/evaluate';
import type { ReactNode } from 'react';
import { cn } from '../../../kit/ui/cn';
import { Section } from '../../../kit/ui/layout';

export interface Cell {
  expected: string;
  predicted: string;
}

interface MatrixProps {
  report: QualityReport;
  selected: Cell | undefined;
  onSelect(cell: Cell | undefined): void;
}

/** More cannot be read; the intents of the worst confusions are the ones shown. */
const MAX_INTENTS = 18;

function intentsToShow({ confusion }: QualityReport): { names: string[]; all: number } {
  const all = [...new Set(confusion.flatMap(({ expected, predicted }) => [expected, predicted]))];
  if (all.length <= MAX_INTENTS) return { names: all.sort(), all: all.length };
  const worst = confusion
    .filter(({ expected, predicted }) => expected !== predicted)
    .sort((a, b) => b.count - a.count);
  const names = new Set([...worst.flatMap(({ expected, predicted }) => [expected, predicted]), ...all]);
  return { names: [...names].slice(0, MAX_INTENTS), all: all.length };
}

export function ConfusionMatrix({ report, selected, onSelect }: MatrixProps): ReactNode {
  const { names, all } = intentsToShow(report);
  const counts = new Map(
    report.confusion.map(({ expected, predicted, count }) => [`${expected}\n${predicted}`, count]),
  );
  const supports = new Map(report.intents.map(({ name, support }) => [name, support]));
  const scope = all > names.length ? ` These are the ${names.length} most confused of ${all}.` : '';

  function cellOf(expected: string, predicted: string): ReactNode {
    const count = counts.get(`${expected}\n${predicted}`);
    if (!count) return <div className="size-6 rounded bg-canvas" />;
    const isRight = expected === predicted;
    const isSelected = selected?.expected === expected && selected.predicted === predicted;
    const strength = Math.round(12 + 28 * Math.sqrt(count / (supports.get(expected) ?? count)));
    const look = {
      className: cn(
        'grid size-6 place-items-center rounded font-medium text-xs tabular-nums',
        isSelected && 'ring-2 ring-accent-ink',
      ),
      style: {
        background: `color-mix(in srgb, var(--color-${isRight ? 'good' : 'bad'}) ${strength}%, var(--color-surface))`,
      },
      children: count < 1000 ? count : `${Math.round(count / 1000)}k`,
    };
    const label = `${count} of ${expected} taken for ${predicted}`;
    if (isRight) return <div {...look} />;
    return (
      <button
        type="button"
        {...look}
        title={label}
        aria-label={label}
        aria-pressed={isSelected}
        onClick={() => onSelect(isSelected ? undefined : { expected, predicted })}
      />
    );
  }

  return (
    <Section
      title="Confusion matrix"
      description={
        <span className="block max-w-96">
          Each row shows what an intent's examples were taken for. Click a red cell to list them.{scope}
        </span>
      }
      className="max-w-full"
    >
      <div className="overflow-x-auto">
        <table
          aria-label="Confusion matrix"
          className="border-separate border-spacing-0.5 text-sm [&_td]:p-0"
        >
          <thead>
            <tr>
              <td />
              {names.map((name) => (
                <th key={name} scope="col" className="p-0 pb-1 align-bottom font-normal text-muted">
                  <div
                    title={name}
                    className="mx-auto max-h-28 rotate-180 truncate text-left [writing-mode:vertical-rl]"
                  >
                    {name}
                  </div>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {names
              .filter((name) => supports.has(name))
              .map((expected) => (
                <tr key={expected}>
                  <th
                    scope="row"
                    title={expected}
                    className="max-w-32 truncate pr-1.5 text-right font-normal"
                  >
                    {expected}
                  </th>
                  {names.map((predicted) => (
                    <td key={predicted}>{cellOf(expected, predicted)}</td>
                  ))}
                </tr>
              ))}
          </tbody>
        </table>
      </div>
    </Section>
  );
}
