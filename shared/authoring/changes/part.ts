/** One thing in a file that a designer would speak of: a message, a step, a pair, a setting. */
export interface Part {
  /** As in "the message", or "the answer to “When are you open?”". */
  what: string;
  text: string;
  /** Where it stands, by which a reworded part is told from a new one. */
  at: string;
  /** The part that this is a detail of. A detail is worth naming only while its owner stays. */
  owner?: string;
}

const LONGEST_QUOTE = 90;

export function quoted(text: string, from = 0): string {
  const letters = [...text.replace(/\s+/g, ' ').trim()];
  const start = letters.length > LONGEST_QUOTE ? from : 0;
  const end = start + LONGEST_QUOTE;
  return `“${start > 0 ? '…' : ''}${letters.slice(start, end).join('')}${end < letters.length ? '…' : ''}”`;
}
