import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { Spinner } from '../../ui/spinner';
import type { ControlProps } from '../form-context';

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

export const FormEditor = lazyControl(async () => (await import('../questions/form-editor')).FormEditor);
export const TypeControl = lazyControl(async () => (await import('./type')).TypeControl);
export const ScriptControl = lazyControl(async () => (await import('./script')).ScriptControl);
export const SettingNameControl = lazyControl(
  async () => (await import('./setting-name')).SettingNameControl,
);
