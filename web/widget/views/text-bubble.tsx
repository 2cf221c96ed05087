/** @jsxImportSource preact */

import type { Citation, CitedSource } from '@repartee/shared/bot/reply';
import {
  describeSource,
  type NumberedSource,
  numberCitations,
  splitLastWord,
} from '@repartee/shared/retrieval/citations';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { withLinks } from '../../browser/web-addresses';
import { usePanel } from './context';
import { Link } from './controls';

const linked = (text: string) => withLinks(text, (url) => <Link url={url}>{url}</Link>);

/** A bot's words, with a mark after each cited span. A mark or a source opens its passage. Empty text draws nothing. */
export function TextBubble({ text, citations = [] }: { text: string; citations?: Citation[] }): VNode | null {
  const { words } = usePanel();
  const [shown, setShown] = useState<CitedSource>();
  if (!text) return null;
  const { parts, sources } = numberCitations(text, citations);
  const toggle = ({ number, source }: NumberedSource, look: string) => (
    <button
      type="button"
      class={look}
      aria-label={`${words.source} ${number}: ${describeSource(source)}`}
      aria-expanded={shown === source}
      onClick={() => setShown(shown === source ? undefined : source)}
    >
      <b>{number}</b>
      {look === 'source' && <span dir="auto">{describeSource(source)}</span>}
    </button>
  );
  return (
    <>
      <div class="bubble" dir="auto" data-from="bot">
        {parts.map(({ text, marks }) => {
          if (marks.length === 0) return linked(text);
          const [start, lastWord] = splitLastWord(text);
          return [
            linked(start),
            <span class="unbroken">
              {lastWord}
              {marks.map((mark) => toggle(mark, 'mark'))}
            </span>,
          ];
        })}
      </div>
      {sources.length > 0 && <div class="sources">{sources.map((source) => toggle(source, 'source'))}</div>}
      {shown && (
        <figure class="passage" dir="auto" ref={reveal}>
          <figcaption>
            <Link url={shown.url}>{describeSource(shown)}</Link>
          </figcaption>
          {shown.passage}
        </figure>
      )}
    </>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
