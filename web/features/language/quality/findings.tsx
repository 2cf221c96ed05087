import { sourcesOf } from '@repartee/shared/authoring/edit/examples';
import { nluFileOf } from '@repartee/shared/nlu/catalog';
import { examplesOf } from '@repartee/shared/nlu/corpus';
import { parseExample } from '@repartee/shared/nlu/example';
import { type FalseFind, findRepeats, type Mistake, type Score } from '@repartee/shared/nlu/quality/report';
import { type ReactNode, useMemo } from 'react';
import { Link } from 'wouter';
import { getBot, useBot } from '../../../kit/bot/store';
import type { View } from '../../../kit/nav/addresses/language';
import { ScoreBar } from '../../../kit/ui/bars';
import { Button } from '../../../kit/ui/button';
import { percent } from '../../../kit/ui/format';
import { Section } from '../../../kit/ui/layout';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import type { Tone } from '../../../kit/ui/styles';
import { Table } from '../../../kit/ui/table';
import { hrefOf, show } from '../selection';
import { teachText } from '../teaching';
import type { Cell } from './confusion-matrix';

const PAGE = 10;

interface PagedTableProps<Row> {
  title: string;
  columns: string[];
  rows: Row[];
  cells(row: Row): ReactNode;
}

function PagedTable<Row>({ title, columns, rows, cells }: PagedTableProps<Row>): ReactNode {
  const paged = usePaged(rows, PAGE);
  return (
    <div>
      <div className="overflow-hidden rounded-lg border border-b-0">
        <Table aria-label={title} className="[&_td]:align-middle!">
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column}>{column}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...paged.shown.entries()].map(([at, row]) => (
              <tr key={at}>{cells(row)}</tr>
            ))}
          </tbody>
        </Table>
      </div>
      <ShowMore paged={paged} />
    </div>
  );
}

export function ScoreTable({
  title,
  view,
  locale,
  scores,
}: {
  title: string;
  view: View;
  locale: string;
  scores: Score[];
}): ReactNode {
  return (
    <Section
      title={title}
      description="The weakest first. Precision: how often it is right when found. Recall: how often it is found."
    >
      <PagedTable
        title={`Scores of ${title.toLowerCase()}`}
        columns={['Name', 'Tested', 'Precision', 'Recall', 'F1']}
        rows={scores.toSorted((a, b) => a.f1 - b.f1)}
        cells={({ name, support, precision, recall, f1 }) => (
          <>
            <td className="wrap-anywhere">
              <Link href={hrefOf(view, { locale, name })} className="font-medium hover:underline">
                {name}
              </Link>
            </td>
            <td className="tabular-nums">{support}</td>
            <td className="tabular-nums">{percent(precision)}</td>
            <td className="tabular-nums">{percent(recall)}</td>
            <td className="w-44">
              <ScoreBar value={f1} tone={toneOfScore(f1)} className="w-40" />
            </td>
          </>
        )}
      />
    </Section>
  );
}

function ExampleLink({ locale, intent, text }: { locale: string; intent: string; text: string }): ReactNode {
  function open(): void {
    const example = sourcesOf(getBot(), { locale, intent }).findIndex(
      (source) => parseExample(source).text === text,
    );
    show('intents', { locale, name: intent, example: example < 0 ? undefined : example });
  }

  return (
    <button type="button" dir="auto" className="wrap-anywhere text-left hover:underline" onClick={open}>
      {text}
    </button>
  );
}

interface MistakesProps {
  locale: string;
  mistakes: Mistake[];
  cell: Cell | undefined;
  onShowAll(): void;
}

export function Mistakes({ locale, mistakes, cell, onShowAll }: MistakesProps): ReactNode {
  if (mistakes.length === 0) return null;
  return (
    <Section
      title={
        cell
          ? `${cell.expected} taken for ${cell.predicted}`
          : `Mistakes (${mistakes.length.toLocaleString('en')})`
      }
      description="The most confident first. Move an example that is under the wrong intent; else add more that are worded like it."
      actions={
        cell && (
          <Button size="sm" onClick={onShowAll}>
            Show all
          </Button>
        )
      }
    >
      <PagedTable
        title="Mistakes"
        columns={['Example', 'Filed under', 'Taken for', 'Confidence']}
        rows={mistakes.filter(
          ({ expected, predicted }) => !cell || (cell.expected === expected && cell.predicted === predicted),
        )}
        cells={(mistake) => (
          <>
            <td>
              <ExampleLink locale={locale} intent={mistake.expected} text={mistake.text} />
            </td>
            <td>{mistake.expected}</td>
            <td>{mistake.predicted}</td>
            <td className="w-32">
              <ScoreBar value={mistake.confidence} tone="neutral" />
            </td>
          </>
        )}
      />
    </Section>
  );
}

export function FalseFinds({ locale, finds }: { locale: string; finds: FalseFind[] }): ReactNode {
  if (finds.length === 0) return null;
  return (
    <Section
      title={`False finds (${finds.length.toLocaleString('en')})`}
      description="Words taken for a value, and not marked as one. Mark them if they are; else add examples worded like this, or close the entity."
    >
      <PagedTable
        title="False finds"
        columns={['Example', 'Found', 'Taken for']}
        rows={finds}
        cells={({ text, intent, value, type }) => (
          <>
            <td>
              <ExampleLink {...{ locale, intent, text }} />
            </td>
            <td dir="auto">{value}</td>
            <td>{type}</td>
          </>
        )}
      />
    </Section>
  );
}

/** Read from the examples as they are now, so that a row goes once it is mended. */
export function Repeats({ locale }: { locale: string }): ReactNode {
  const { data } = nluFileOf(useBot(), locale);
  const { duplicates, contradictions } = useMemo(() => findRepeats(examplesOf(data)), [data]);
  const rows = [
    ...contradictions.map((row) => ({ ...row, fault: 'Under several intents' })),
    ...duplicates.map(({ text, intent, count }) => ({
      text,
      intents: [intent],
      fault: `Listed ${count} times`,
    })),
  ];
  if (rows.length === 0) return null;
  return (
    <Section title={`Repeated and contradictory examples (${rows.length.toLocaleString('en')})`}>
      <PagedTable
        title="Repeated and contradictory examples"
        columns={['Example', 'Fault', 'Keep it once, under']}
        rows={rows}
        cells={({ text, fault, intents }) => (
          <>
            <td dir="auto" className="wrap-anywhere">
              {text}
            </td>
            <td className="text-muted">{fault}</td>
            <td>
              <div className="-my-1 flex flex-wrap gap-1.5">
                {intents.map((intent) => (
                  <Button
                    needs="editor"
                    key={intent}
                    size="sm"
                    onClick={() => teachText(locale, text, intent)}
                  >
                    {intent}
                  </Button>
                ))}
              </div>
            </td>
          </>
        )}
      />
    </Section>
  );
}

function toneOfScore(score: number): Tone {
  return score >= 0.85 ? 'good' : score >= 0.6 ? 'warn' : 'bad';
}
