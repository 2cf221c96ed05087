const NEAR_END = 40;

export interface EndFollower {
  /** Brings the end into view, wherever the reader was. */
  resume(): void;
  close(): void;
}

/** Keeps the end of a scrolling element in view, unless the reader has scrolled up or is opening something. */
export function followEnd(frame: HTMLElement, onScroll?: (isAtEnd: boolean) => void): EndFollower {
  let follows = true;
  let lastTop = 0;
  const closer = new AbortController();
  const { signal } = closer;

  function follow() {
    if (!follows) return;
    frame.scrollTop = frame.scrollHeight;
    lastTop = frame.scrollTop;
  }
  function noteScroll() {
    const { scrollTop, scrollHeight, clientHeight } = frame;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END) follows = true;
    else if (scrollTop < lastTop) follows = false;
    lastTop = scrollTop;
    onScroll?.(follows);
  }
  function noteClick({ target }: Event) {
    if (target instanceof Element && target.closest('[aria-expanded], summary')) follows = false;
  }

  frame.addEventListener('scroll', noteScroll, { signal });
  frame.addEventListener('click', noteClick, { signal, capture: true });
  const observer = new ResizeObserver(follow);
  for (const element of [frame, ...frame.children]) observer.observe(element);
  follow();
  return {
    resume() {
      follows = true;
      follow();
    },
    close() {
      closer.abort();
      observer.disconnect();
    },
  };
}
