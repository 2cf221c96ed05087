import { variablesOf } from '@repartee/shared/authoring/names/variables';
import type { ReactNode } from 'react';
import { useBot } from '../../bot/store';
import { Combobox } from '../../ui/combobox';
import { CodeInput } from '../code/code-input';
import { type ControlProps, usePlace } from '../form-context';
import { LabelledField } from '../labelled';
import { asProse, placeholderOf, useTyping } from '../use-typing';

type CodeControlProps = ControlProps & { trailing?: ReactNode };

function ScriptControl({
  field,
  bare,
  language,
  trailing,
}: CodeControlProps & { language: 'template' | 'expression' }): ReactNode {
  const { text, fault, type } = useTyping(field, asProse);
  return (
    <LabelledField {...{ field, bare, fault }}>
      <CodeInput
        {...{ language, trailing }}
        value={text}
        onChange={type}
        locals={field.locals}
        place={usePlace(field)}
        isProse={field.shape.widget === 'template' && field.shape.words !== 'none'}
        multiline={field.shape.multiline}
        placeholder={placeholderOf(field, bare)}
      />
    </LabelledField>
  );
}

export function TemplateControl(props: CodeControlProps): ReactNode {
  return <ScriptControl {...props} language="template" />;
}

export function ExpressionControl(props: ControlProps): ReactNode {
  return <ScriptControl {...props} language="expression" />;
}

export function VariableControl({ field, bare }: ControlProps): ReactNode {
  const { text, fault, type } = useTyping(field);
  const options = variablesOf(useBot()).filter((name) => name !== text);
  return (
    <LabelledField {...{ field, bare, fault }}>
      <div className="relative">
        <Combobox
          value={text}
          onChange={type}
          options={options}
          placeholder={placeholderOf(field, bare)}
          inputClassName="pl-11.5 font-mono text-sm"
        />
        <span
          aria-hidden
          className="pointer-events-none absolute top-0 left-2.5 font-mono text-muted text-sm leading-8"
        >
          vars.
        </span>
      </div>
    </LabelledField>
  );
}
