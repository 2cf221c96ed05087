import { useState } from 'react';

function isSame<Item extends object>(a: Item, b: Item): boolean {
  return (Object.keys(b) as (keyof Item)[]).every((key) => a[key] === b[key]);
}

/** Builds a list in which an item is the same object as last time while its inputs are, so it is not redrawn. */
export function useStableList<Input extends { id: string }, Item>(
  build: (input: Input) => Item,
): (inputs: Input[]) => Item[] {
  const [update] = useState(() => {
    let built = new Map<string, { input: Input; item: Item }>();
    return (inputs: Input[]) => {
      const entries = inputs.map((input) => {
        const last = built.get(input.id);
        return last && isSame(last.input, input) ? last : { input, item: build(input) };
      });
      built = new Map(entries.map((entry) => [entry.input.id, entry]));
      return entries.map(({ item }) => item);
    };
  });
  return update;
}
