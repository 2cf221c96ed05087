/** @jsxImportSource preact */

import type { Citation } from '@repartee/shared/bot/reply';
import { describeSource, type NumberedSource, numberCitations } from '@repartee/shared/retrieval/citations';
import { markdownTags } from '@repartee/shared/text/read-html';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { withLinks } from '../../browser/web-addresses';
import { usePanel } from './context';
import { Link } from './controls';
import { richText } from './rich-text';

const passageTags = new Map([...markdownTags, ['mark', 'mark']]);

const linked = (text: string) => withLinks(text, (url) => <Link url={url}>{url}</Link>);

/** A bot's words, with a mark after each cited span. A mark or a source opens its passages. Empty text draws nothing. */
export function TextBubble({
  text,
  html,
  citations = [],
}: {
  text: string;
  html?: string;
  citations?: Citation[];
}): VNode | null {
  const { words } = usePanel();
  const [shown, setShown] = useState<NumberedSource>();
  if (!text) return null;
  const { parts, sources, marksOf } = numberCitations(text, citations);

  const opener = (numbered: NumberedSource, look: 'mark' | 'source') => {
    const { number, source } = numbered;
    const label = { 'aria-label': `${words.source} ${number}: ${describeSource(source)}` };
    const content = [<b>{number}</b>, look === 'source' && <span dir="auto">{describeSource(source)}</span>];
    // With no passage to show, it leads straight to its page, or is only a label.
    if (!source.passage) {
      return (
        <Link url={source.url} class={look} {...(source.url && label)}>
          {content}
        </Link>
      );
    }
    const isOpen = shown?.number === number;
    return (
      <button
        type="button"
        class={look}
        {...label}
        aria-expanded={isOpen}
        onClick={() => setShown(isOpen ? undefined : numbered)}
      >
        {content}
      </button>
    );
  };
  const drawn = (marks: NumberedSource[]) =>
    marks.length > 0 && <span class="marks">{marks.map((mark) => opener(mark, 'mark'))}</span>;
  const passages = citations
    .flatMap((_, place) => marksOf([place]))
    .flatMap(({ number, source }) => (number === shown?.number && source.passage ? source : []));
  const distinct = new Map(passages.map((source) => [source.passage_html ?? source.passage, source]));

  return (
    <>
      <div class="bubble" dir="auto" data-from="bot">
        {html
          ? richText(html, markdownTags, (places) => drawn(marksOf(places)))
          : parts.map((part) => [linked(part.text), drawn(part.marks)])}
      </div>
      {sources.length > 0 && <div class="sources">{sources.map((source) => opener(source, 'source'))}</div>}
      {shown && (
        <figure class="passage" dir="auto" ref={reveal}>
          <figcaption>
            <Link url={shown.source.url}>{describeSource(shown.source)}</Link>
          </figcaption>
          {[...distinct.values()].map(({ passage, passage_html }) =>
            passage_html ? richText(passage_html, passageTags) : `${passage}\n`,
          )}
        </figure>
      )}
    </>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
