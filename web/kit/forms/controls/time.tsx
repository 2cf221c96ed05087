import type { ReactNode } from 'react';
import { CodeInput } from '../code/code-input';
import type { ControlProps } from '../form-context';
import { FieldFrame } from '../frames';
import { asProse, numberOrText, placeholderOf, type Spelling, useTyping } from '../use-typing';

const asTime: Spelling = { show: asProse.show, read: (text) => numberOrText(text.trim()) };

/** A span or a moment, as people write it. */
export function TimeControl({ field, bare }: ControlProps): ReactNode {
  const { text, fault, type } = useTyping(field, asTime);
  return (
    <FieldFrame {...{ field, bare, fault }}>
      <CodeInput
        language={field.shape.widget === 'time' ? 'template' : 'plain'}
        value={text}
        onChange={type}
        locals={field.locals}
        placeholder={placeholderOf(field, bare)}
      />
    </FieldFrame>
  );
}
