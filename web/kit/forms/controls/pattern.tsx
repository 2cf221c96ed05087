import { lazy, type ReactNode, Suspense, useState } from 'react';
import { Input } from '../../ui/input';
import type { ControlProps } from '../form-context';
import { LabelledField } from '../labelled';
import { placeholderOf, useTyping } from '../use-typing';

const PatternResult = lazy(async () => ({ default: (await import('./pattern-result')).PatternResult }));

export function PatternControl({ field, bare }: ControlProps): ReactNode {
  const { text, fault, type } = useTyping(field);
  const [sample, setSample] = useState('');
  return (
    <div className="flex flex-col gap-1.5">
      <LabelledField {...{ field, bare, fault }}>
        <Input
          value={text}
          spellCheck={false}
          placeholder={placeholderOf(field, bare)}
          className="font-mono text-accent-ink text-sm"
          onChange={(event) => type(event.target.value)}
        />
      </LabelledField>
      <Input
        aria-label="Try the pattern on a message"
        placeholder="Try it on a message"
        value={sample}
        className="border-dashed"
        onChange={(event) => setSample(event.target.value)}
      />
      <div role="status" className="text-sm empty:hidden">
        <Suspense>{sample && <PatternResult pattern={text} sample={sample} />}</Suspense>
      </div>
    </div>
  );
}
