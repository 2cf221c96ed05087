import { lazy, type ReactNode, Suspense, useState } from 'react';
import { closeOverlay } from '../../kit/nav/panels';

const Palette = lazy(async () => ({ default: (await import('./palette')).Palette }));

/** People type at once. Until the palette has loaded, a hidden box takes their keys, so the screen does not. */
export function LazyPalette(): ReactNode {
  const [query, setQuery] = useState('');
  const [opener] = useState(() => document.activeElement);
  const standIn = (
    <input
      ref={(input) => input?.focus()}
      aria-label="Search or run a command"
      className="sr-only"
      value={query}
      onChange={(event) => setQuery(event.target.value)}
      onKeyDown={(event) => event.key === 'Escape' && closeOverlay()}
    />
  );
  return (
    <Suspense fallback={standIn}>
      <Palette {...{ query, opener }} onQuery={setQuery} />
    </Suspense>
  );
}
