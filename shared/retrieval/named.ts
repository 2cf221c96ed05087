import type { Entry } from './entries';
import { wordingKey } from './pairs/wording-key';
import type { Mask } from './ranking';
import type { IndexStore } from './store';

/** The entry whose question or heading the text is, word for word. None if it could as well be another. */
export function entryNamed(text: string, store: IndexStore, allowed?: Mask): Entry | undefined {
  const key = wordingKey(text);
  const named = (store.entries.named.get(key) ?? []).filter(({ chunk }) => !allowed || allowed[chunk]);
  const [first] = named;
  const labelled = named.find(({ label }) => wordingKey(label) === key);
  const isAlike = (entry: Entry) =>
    first && (entry.label === first.label || answerOf(entry, store) === answerOf(first, store));
  return labelled ?? (named.every(isAlike) ? first : undefined);
}

export function answerOf({ document, answer }: Entry, { documents }: IndexStore): string {
  return documents[document]?.text.slice(answer.start, answer.end) ?? '';
}
