import { type KnowledgeDocument, pageAt } from '@repartee/shared/retrieval/document';
import type { Span } from '@repartee/shared/text/span';
import { Fragment, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';

/** How many characters are drawn at a time, on each side of the highlight. */
const WINDOW = 60_000;
const markStyle = 'rounded-xs bg-warn-soft py-0.5 text-ink shadow-[0_1.5px_0_var(--color-warn)]';

interface Line extends Span {
  level: number;
  /** A blank line comes before it. */
  isApart: boolean;
}

export function DocumentText({
  document,
  highlight,
}: {
  document: KnowledgeDocument;
  highlight?: Span;
}): ReactNode {
  const { text, title } = document;
  const [reach, setReach] = useState({ before: WINDOW, after: WINDOW });
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    root.current?.querySelector('mark')?.scrollIntoView({ block: 'center' });
  }, []);

  const centre = highlight?.start ?? 0;
  const from = centre > reach.before ? text.lastIndexOf('\n', centre - reach.before) + 1 : 0;
  const to = Math.min(text.length, centre + reach.after);
  const lines = linesOf(text, from, to);
  const more = (side: keyof typeof reach, label: string) => (
    <Button size="sm" className="my-3" onClick={() => setReach({ ...reach, [side]: reach[side] + WINDOW })}>
      {label}
    </Button>
  );
  return (
    <div ref={root} className="wrap-anywhere pb-10 leading-relaxed">
      {title && !text.slice(0, 500).includes(title) && <p className="mt-2 font-semibold text-lg">{title}</p>}
      {from > 0 && more('before', 'Show earlier text')}
      {lines.map((line, at) => {
        const page = pageAt(document, line.start);
        const isNewPage =
          page !== undefined && (at === 0 || page !== pageAt(document, lines[at - 1]?.start ?? 0));
        return (
          <Fragment key={line.start}>
            {isNewPage && (
              <div className="mt-5 flex items-center gap-3 text-muted text-xs first:mt-0 after:h-px after:flex-1 after:bg-line">
                Page {page}
              </div>
            )}
            <p
              dir="auto"
              className={cn(
                'whitespace-pre-wrap',
                line.isApart ? 'mt-2.5' : 'mt-1',
                line.level > 0 && 'mt-5 font-semibold',
                line.level === 1 && 'text-xl',
                line.level === 2 && 'text-lg',
              )}
            >
              <Highlighted text={text} part={line} highlight={highlight} />
            </p>
          </Fragment>
        );
      })}
      {to < text.length && more('after', 'Show more text')}
    </div>
  );
}

function Highlighted({ text, part, highlight }: { text: string; part: Span; highlight?: Span }): ReactNode {
  const start = Math.max(part.start, highlight?.start ?? 0);
  const end = Math.min(part.end, highlight?.end ?? 0);
  if (start >= end) return text.slice(part.start, part.end);
  return (
    <>
      {text.slice(part.start, start)}
      <mark className={markStyle}>{text.slice(start, end)}</mark>
      {text.slice(end, part.end)}
    </>
  );
}

function linesOf(text: string, from: number, to: number): Line[] {
  return [...text.slice(from, to).matchAll(/^(#{1,6} )?.+$/gm)].map(({ 0: whole, 1: marks = '', index }) => ({
    start: from + index + marks.length,
    end: from + index + whole.length,
    level: Math.max(0, marks.length - 1),
    isApart: text[from + index - 2] === '\n',
  }));
}
