import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { toastError } from './toast';

/** Settles when the person first moves the pointer, touches the page or presses a key. */
export const firstInput = new Promise<unknown>((resolve) => {
  for (const type of ['pointermove', 'pointerdown', 'keydown'])
    globalThis.addEventListener?.(type, resolve, { once: true, capture: true, passive: true });
});

interface OnDemand<Code> {
  loaded: Code | undefined;
  /** Calls `use` at once if the code is here, else when it has come. Calls keep their order. */
  run(use: (code: Code) => unknown): void;
}

/** Code that the first screen is drawn without. It is fetched at the first input, to be here before it is needed. */
export function onDemand<Code>(load: () => Promise<Code>): OnDemand<Code> {
  let loading: Promise<Code> | undefined;
  const fetchOnce = () => {
    loading ??= load().then((code) => {
      demand.loaded = code;
      return code;
    });
    return loading;
  };
  const demand: OnDemand<Code> = {
    loaded: undefined,
    run(use) {
      if (demand.loaded) use(demand.loaded);
      else fetchOnce().then(use).catch(toastError);
    },
  };
  // A failure is told when the code is asked for.
  firstInput.then(fetchOnce).catch(() => {});
  return demand;
}

/** The same for a component. Unlike one from `lazy`, it never suspends, so the keys that follow reach it. */
export function viewOnDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  placeholder: ReactNode = null,
): (props: Props) => ReactNode {
  const view = onDemand(load);
  return function Demanded(props) {
    const [View, setView] = useState(() => view.loaded);
    useEffect(() => view.run((loaded) => setView(() => loaded)), []);
    return View ? <View {...props} /> : placeholder;
  };
}
