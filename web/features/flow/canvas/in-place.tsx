import { type ComponentProps, lazy, type ReactNode, Suspense, useState } from 'react';
import type { CardEditor } from './card-editors';

let Loaded: typeof CardEditor | undefined;

async function load() {
  Loaded = (await import('./card-editors')).CardEditor;
  return { default: Loaded };
}

const Loading = lazy(load);

/** The editor is not part of the first screen, yet must be there for the first key after a click. */
export function preloadTextEditor(): void {
  load().catch(() => {});
}

export function InPlaceEditor(props: ComponentProps<typeof CardEditor>): ReactNode {
  const [Editor] = useState(() => Loaded ?? Loading);
  return (
    <Suspense>
      <Editor {...props} />
    </Suspense>
  );
}
