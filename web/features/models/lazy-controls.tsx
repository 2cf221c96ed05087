import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import type { ControlProps } from '../../kit/forms/form-context';
import { Spinner } from '../../kit/ui/spinner';

// Few forms have these fields, and the canvas should not wait for them.

function lazyControl(load: () => Promise<ComponentType<ControlProps>>): (props: ControlProps) => ReactNode {
  const Control = lazy(async () => ({ default: await load() }));
  return (props) => (
    <Suspense
      fallback={
        <span aria-busy>
          <Spinner />
        </span>
      }
    >
      <Control {...props} />
    </Suspense>
  );
}

export const TypeControl = lazyControl(async () => (await import('./type-control')).TypeControl);
export const CodeControl = lazyControl(async () => (await import('./code-control')).CodeControl);
export const SettingNameControl = lazyControl(
  async () => (await import('./setting-name-control')).SettingNameControl,
);
