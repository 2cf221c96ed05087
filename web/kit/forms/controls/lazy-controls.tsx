import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { Spinner } from '../../ui/spinner';
import type { OwnFieldsProps } from '../form-context';

// Few forms have these fields, and the canvas should not wait for them.

function lazyControl(
  load: () => Promise<ComponentType<OwnFieldsProps>>,
): (props: OwnFieldsProps) => ReactNode {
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
export const ConditionControl = lazyControl(
  async () => (await import('../conditions/condition')).ConditionControl,
);
export const MediaControl = lazyControl(async () => (await import('./media')).MediaControl);

/** The actions whose options are more than a list of fields. */
export const ownFields: Partial<Record<string, ComponentType<OwnFieldsProps>>> = {
  carousel: lazyControl(async () => (await import('../tables/carousel-fields')).CarouselFields),
  http: lazyControl(async () => (await import('../web-call/web-call-fields')).WebCallFields),
};
