import type { Citation } from '@repartee/shared/bot/reply';
import { describeSource, type NumberedSource, numberCitations } from '@repartee/shared/retrieval/citations';
import type { PartSupport } from '@repartee/shared/retrieval/result';
import { answerHtml } from '@repartee/shared/text/answer-html';
import { Fragment, type ReactNode } from 'react';
import { richText } from '../../../kit/chat/rich-text';
import { cn } from '../../../kit/ui/cn';
import { openSource } from '../viewer/open-source';

export const supportStyles = {
  exact: 'bg-good-soft',
  close: 'bg-warn-soft underline decoration-warn decoration-dotted underline-offset-3',
  none: 'bg-bad-soft underline decoration-bad decoration-wavy underline-offset-3',
};

interface CitedAnswerProps {
  index: string;
  answer: string;
  citations: Citation[];
  /** Given, each word is coloured by how well the passages support it. */
  support?: PartSupport[];
  /** A model wrote it, so it is formatted as in a chat. */
  isMarkdown?: boolean;
}

export function CitedAnswer({
  index,
  answer,
  citations,
  support = [],
  isMarkdown,
}: CitedAnswerProps): ReactNode {
  const { parts, sources, marksOf } = numberCitations(answer, citations);
  const stretches = stretchesOf(support);
  let end = 0;
  const mark = ({ number, source }: NumberedSource) => (
    <button
      key={number}
      type="button"
      aria-label={`Source ${number}: ${describeSource(source)}`}
      onClick={() => openSource(index, source)}
      className="ml-1 inline-block min-w-4.5 rounded bg-accent-soft px-1 font-semibold text-accent-ink text-xs"
    >
      {number}
    </button>
  );
  return (
    <>
      {isMarkdown ? (
        <div dir="auto" className="wrap-anywhere leading-relaxed">
          {richText(
            answerHtml(answer, citations),
            (places) => marksOf(places).map(mark),
            colourInTurn(answer, stretches),
          )}
        </div>
      ) : (
        <p dir="auto" className="wrap-anywhere whitespace-pre-wrap leading-relaxed">
          {parts.map(({ text, marks }) => {
            const start = end;
            end += text.length;
            return (
              <Fragment key={start}>
                {coloured(answer, start, end, stretches)}
                {marks.map(mark)}
              </Fragment>
            );
          })}
        </p>
      )}
      {sources.length > 0 && (
        <ul aria-label="Sources" className="flex flex-wrap gap-x-4 text-muted text-sm">
          {sources.map(({ number, source }) => (
            <li key={number}>
              <button
                type="button"
                className="min-h-6 rounded text-left hover:text-accent-ink hover:underline"
                onClick={() => openSource(index, source)}
              >
                <span className="mr-1 font-semibold text-accent-ink">{number}</span>
                {describeSource(source)}
              </button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

interface TextRange {
  start: number;
  end: number;
  level: keyof typeof supportStyles;
}

/** Neighbouring words that are as well supported share one colour. */
function stretchesOf(support: PartSupport[]): TextRange[] {
  return support.flatMap(({ words }) => {
    const stretches: TextRange[] = [];
    for (const { start, end, score, supported } of words) {
      const level = score === 1 ? 'exact' : supported ? 'close' : 'none';
      const last = stretches.at(-1);
      if (last?.level === level) last.end = end;
      else stretches.push({ start, end, level });
    }
    return stretches;
  });
}

/** Formatted text has no offsets, but its pieces are in the source in order, so each is looked for after the last. */
function colourInTurn(source: string, stretches: TextRange[]): (piece: string) => ReactNode {
  let end = 0;
  return (piece) =>
    piece.split(/(?<=\n)/).flatMap((line) => {
      const start = line.trim() ? source.indexOf(line, end) : -1;
      if (start < 0) return line;
      end = start + line.length;
      return coloured(source, start, end, stretches);
    });
}

function coloured(text: string, from: number, to: number, stretches: TextRange[]): ReactNode[] {
  const nodes: ReactNode[] = [];
  let at = from;
  for (const stretch of stretches) {
    const [start, end] = [Math.max(at, stretch.start), Math.min(to, stretch.end)];
    if (start >= end) continue;
    nodes.push(
      text.slice(at, start),
      <span
        key={start}
        data-support={stretch.level}
        className={cn('rounded-xs py-0.5', supportStyles[stretch.level])}
      >
        {text.slice(start, end)}
      </span>,
    );
    at = end;
  }
  return [...nodes, text.slice(at, to)];
}
