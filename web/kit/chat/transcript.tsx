import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { followEnd } from '../../browser/follow-end';

interface TranscriptProps {
  /** When it changes, the end comes into view wherever the reader was. */
  sentCount: number;
  label?: string;
  children: ReactNode;
}

/** Follows new messages, unless the reader has scrolled up or is opening something. */
export function Transcript({ sentCount, label = 'Chat', children }: TranscriptProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);

  useLayoutEffect(
    () => (frame.current && sentCount > 0 ? followEnd(frame.current).close : undefined),
    [sentCount],
  );

  return (
    <div
      ref={frame}
      role="log"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
      tabIndex={0}
      className="relative min-h-0 flex-1 overflow-y-auto overflow-x-hidden -outline-offset-2"
    >
      <div className="flex min-h-full flex-col gap-3 p-3.5">{children}</div>
    </div>
  );
}
