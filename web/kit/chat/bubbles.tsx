import type { Citation } from '@repartee/shared/bot/reply';
import { describeSource, type NumberedSource, numberCitations } from '@repartee/shared/retrieval/citations';
import { createElement, Fragment, type ReactNode, use } from 'react';
import { withLinks } from '../../browser/web-addresses';
import { ChatActionsContext } from './actions';
import { OutsideLink } from './outside-link';
import { richText } from './rich-text';

const bubble = 'wrap-anywhere w-fit max-w-[88%] whitespace-pre-wrap rounded-2xl px-3 py-1.75';

export function BotBubble({ children }: { children: ReactNode }): ReactNode {
  return (
    <div dir="auto" data-from="bot" className={`${bubble} rounded-bl-sm bg-subtle`}>
      {children}
    </div>
  );
}

export function PersonBubble({
  speaker = 'You',
  children,
}: {
  speaker?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div
      dir="auto"
      data-from="person"
      className={`${bubble} self-end rounded-br-sm bg-accent text-on-accent`}
    >
      <span className="sr-only">{speaker}: </span>
      {children}
    </div>
  );
}

export function TypingDots(): ReactNode {
  return (
    <div
      role="img"
      aria-label="The bot is typing"
      className={`${bubble} flex h-8.5 items-center gap-1 rounded-bl-sm bg-subtle`}
    >
      {[0, 200, 400].map((delay) => (
        <span
          key={delay}
          className="size-1.5 animate-pulse rounded-full bg-control"
          style={{ animationDelay: `${delay}ms`, animationDuration: '1s' }}
        />
      ))}
    </div>
  );
}

function linked(text: string): ReactNode {
  return createElement(Fragment, null, ...withLinks(text, (url) => createElement(OutsideLink, { url }, url)));
}

const mark =
  'inline-block min-w-4 rounded-[5px] bg-accent-soft px-1 text-center font-semibold text-accent-ink text-xs';

function Mark({ number, source }: NumberedSource): ReactNode {
  const { openSource } = use(ChatActionsContext);
  return (
    <button
      type="button"
      aria-label={`Source ${number}: ${describeSource(source)}`}
      title={source.passage}
      onClick={() => openSource(source)}
      className={`${mark} ml-1 hover:bg-accent hover:text-on-accent`}
    >
      {number}
    </button>
  );
}

function drawn(marks: NumberedSource[]): ReactNode {
  return (
    marks.length > 0 &&
    createElement('span', { className: 'citation-marks' }, ...marks.map((one) => createElement(Mark, one)))
  );
}

/** A bot's words, with a numbered mark after each cited span and the sources below. Empty text draws nothing. */
export function TextBubble({
  text,
  html,
  citations = [],
}: {
  text: string;
  html?: string;
  citations?: Citation[];
}): ReactNode {
  const { openSource } = use(ChatActionsContext);
  if (!text) return null;
  const { parts, sources, marksOf } = numberCitations(text, citations);
  const content = html
    ? [richText(html, (places) => drawn(marksOf(places)))]
    : parts.flatMap((part) => [linked(part.text), drawn(part.marks)]);
  return (
    <>
      {createElement(BotBubble, null, ...content)}
      {sources.length > 0 && (
        <ul aria-label="Sources" className="-my-0.5">
          {sources.map(({ number, source }) => (
            <li key={number}>
              <button
                type="button"
                onClick={() => openSource(source)}
                className="flex h-6 max-w-full items-center gap-1.5 rounded text-muted text-sm hover:text-ink"
              >
                <span className={mark}>{number}</span>
                <span className="truncate">{describeSource(source)}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
