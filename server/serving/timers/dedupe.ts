/** Longer than any id that a visitor may give a message, so that none can stand in for one of these. */
const LENGTH = 101;

export function ownDedupe(kind: 'tick' | 'send', id: string | number): string {
  return `${kind}:${id} `.padEnd(LENGTH);
}
