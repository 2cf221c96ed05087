import type { KnownValue } from '@repartee/shared/authoring/names/column-values';
import { typeOfValue } from '@repartee/shared/authoring/names/known-values';
import { type Rule, readPath, writePath } from '@repartee/shared/bot/conditions/rules';
import { pathWords } from '@repartee/shared/bot/conditions/words';
import { Braces, PenLine, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from '../../ui/button';
import { Select } from '../../ui/select';
import { Picker, PickerButton, type PickerItem } from '../pickers/picker';
import { comparisonsFor, ruleFor } from './choices';
import { OperandInput } from './operand';

interface ValuePickerProps {
  values: readonly KnownValue[];
  onPick(value: KnownValue): void;
  more?: PickerItem[];
  children: ReactElement;
}

export function ValuePicker({ values, onPick, more = [], children }: ValuePickerProps): ReactNode {
  const items = () =>
    values.map((value) => ({
      label: pathWords(value.path),
      keywords: writePath(value.path),
      group: value.group,
      pick: () => onPick(value),
    }));
  function extras(query: string): PickerItem[] {
    const path = query.includes('.') && readPath(query);
    if (!path) return more;
    return [
      {
        label: `Use ${query}`,
        group: '',
        icon: PenLine,
        pick: () => onPick({ path, type: 'unknown', group: '' }),
      },
    ];
  }
  return (
    <Picker label="Find a variable" {...{ items, extras }}>
      {children}
    </Picker>
  );
}

interface RuleRowProps {
  rule: Rule;
  name: string;
  values: readonly KnownValue[];
  /** Its value takes the focus. */
  isNew: boolean;
  /** Undefined removes it. */
  onChange(rule: Rule | undefined, isTyping?: boolean): void;
}

export function RuleRow({ rule, name, values, isNew, onChange }: RuleRowProps): ReactNode {
  const { comparison, operand } = rule;
  const path = writePath(rule.subject);
  const subject = values.find((value) => writePath(value.path).toLowerCase() === path.toLowerCase()) ?? {
    path: rule.subject,
    type: typeof operand === 'boolean' ? typeOfValue(operand) : 'unknown',
    group: '',
  };
  const alike = values.filter(
    ({ type }) =>
      type === subject.type || [type, subject.type].some((one) => /unknown|list|choice/.test(one)),
  );
  const compareWith = (other: KnownValue) => onChange({ ...rule, operand: { path: other.path } });
  const typeOne = {
    label: 'A fixed value',
    group: '',
    icon: PenLine,
    pick: () => onChange(ruleFor(subject, comparison)),
  };
  return (
    <fieldset aria-label={name} className="flex min-w-0 flex-col gap-1 rounded-lg bg-subtle p-1.5">
      <div className="flex items-center gap-1">
        <ValuePicker
          values={values}
          onPick={(value) =>
            onChange(
              value.type === subject.type && !value.options
                ? { ...rule, subject: value.path }
                : ruleFor(value),
            )
          }
        >
          <PickerButton aria-label="Variable" title={path} className="flex-1">
            {pathWords(rule.subject)}
          </PickerButton>
        </ValuePicker>
        <IconButton
          needs="editor"
          size="sm"
          icon={X}
          label={`Remove ${name.toLowerCase()}`}
          onClick={() => onChange(undefined)}
        />
      </div>
      <div className="flex flex-wrap items-center gap-1">
        <Select
          aria-label="Comparison"
          className="grow"
          value={comparison}
          options={comparisonsFor(subject.type, comparison)}
          onChange={(next) => onChange(ruleFor(subject, next, operand))}
        />
        {typeof operand === 'object' ? (
          <ValuePicker values={alike} onPick={compareWith} more={[typeOne]}>
            <PickerButton aria-label="Value" className="grow basis-28">
              {pathWords(operand.path)}
            </PickerButton>
          </ValuePicker>
        ) : (
          operand !== undefined && (
            <div className="flex min-w-0 grow-9 basis-28 items-center gap-1 has-[[type^=date]]:basis-44">
              <div className="min-w-0 flex-1">
                <OperandInput
                  key={path}
                  subject={subject}
                  value={operand}
                  autoFocus={isNew}
                  onChange={(value) => onChange({ ...rule, operand: value }, true)}
                />
              </div>
              <ValuePicker values={alike} onPick={compareWith}>
                <IconButton needs="editor" size="sm" icon={Braces} label="Compare with a variable" />
              </ValuePicker>
            </div>
          )
        )}
      </div>
    </fieldset>
  );
}
