import { type ComponentProps, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { SearchInput } from './input';

const TYPING_MS = 250;

type Props = ComponentProps<typeof SearchInput> & { value: string; onSearch(text: string): void };

/** For a search that asks the server: it waits for a pause in the typing. */
export function DelayedSearch({ value, onSearch, ...rest }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const commit = useEffectEvent((text: string) => {
    onSearch(text);
    setTyped(undefined);
  });
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => commit(typed), TYPING_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return <SearchInput {...rest} value={typed ?? value} onChange={(event) => setTyped(event.target.value)} />;
}
