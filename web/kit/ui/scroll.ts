/** As a `ref`, brings an element into view when it appears or is given the ref. */
export function scrollIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
