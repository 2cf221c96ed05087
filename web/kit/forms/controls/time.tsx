import type { ReactNode } from 'react';
import { CodeInput } from '../code/code-input';
import type { ControlProps } from '../form-context';
import { LabelledField } from '../labelled';
import { asProse, numberOrText, placeholderOf, type TextCodec, useTyping } from '../use-typing';

const asTime: TextCodec = { show: asProse.show, read: (text) => numberOrText(text.trim()) };

/** Edits a duration or a time, written as people would say it. */
export function TimeControl({ field, bare }: ControlProps): ReactNode {
  const { text, fault, type } = useTyping(field, asTime);
  return (
    <LabelledField {...{ field, bare, fault }}>
      <CodeInput
        language={field.shape.widget === 'time' ? 'template' : 'plain'}
        value={text}
        onChange={type}
        locals={field.locals}
        placeholder={placeholderOf(field, bare)}
      />
    </LabelledField>
  );
}
