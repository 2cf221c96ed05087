import { knownValues } from '@repartee/shared/authoring/names/known-values';
import { type Rules, readRules, writeRules } from '@repartee/shared/bot/conditions/rules';
import { field as fields } from '@repartee/shared/bot/schema/fields';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import { isRecord } from '@repartee/shared/json';
import { SquareFunction } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../bot/store';
import { IconButton } from '../../ui/button';
import { Segmented } from '../../ui/tabs';
import { AddButton } from '../add-button';
import { type Binding, reshaped } from '../binding';
import { ExpressionControl } from '../controls/templates';
import { UnionControl } from '../controls/union';
import { type ControlProps, usePlace, useProblemsAt } from '../form-context';
import { LabelledGroup } from '../labelled';
import { ruleFor } from './choices';
import { RuleRow, ValuePicker } from './rule-row';

const plainExpression = shapeOf(fields.expression('Expression'));

const joins = [
  { value: 'all', label: 'All of these' },
  { value: 'any', label: 'Any of these' },
] as const;

/** A condition as rules, or as its expression. The file is written only when a rule is changed. */
export function ConditionControl({ field, bare }: ControlProps): ReactNode {
  const [wantsText, setWantsText] = useState(false);
  const problems = useProblemsAt(field.path);
  if (isRecord(field.value)) return <UnionControl {...{ field, bare }} />;
  const read = readRules(String(field.value ?? ''));
  const { optional, placeholder } = field.shape;
  const asText: Binding = {
    ...reshaped(field, plainExpression, { optional, placeholder }),
    label: 'Expression',
    set(value, burst) {
      // The box must stay while it is typed in, even when its text could be shown as rules.
      setWantsText(true);
      field.set(value, burst);
    },
  };
  const rules = wantsText ? undefined : read;
  const toggle = (
    <IconButton
      size="sm"
      icon={SquareFunction}
      label="Edit as an expression"
      aria-pressed={!rules}
      disabled={!read}
      onClick={() => setWantsText(!wantsText)}
    />
  );
  return (
    <LabelledGroup {...{ field, bare }} problems={rules && problems}>
      {rules ? (
        <Builder field={field} built={rules} toggle={toggle} />
      ) : (
        <div className="flex items-start gap-1">
          <div className="min-w-0 flex-1">
            <ExpressionControl field={asText} bare />
            {!read && (
              <p className="mt-1 text-muted text-sm">
                This says more than rules can, so it stays an expression.
              </p>
            )}
          </div>
          <div className="flex h-8 items-center">{toggle}</div>
        </div>
      )}
    </LabelledGroup>
  );
}

function Builder({ field, built, toggle }: { field: Binding; built: Rules; toggle: ReactNode }): ReactNode {
  const values = knownValues(useBot(), usePlace(field));
  const [added, setAdded] = useState<number>();
  const { needs, rules } = built;
  const write = (next: Partial<Rules>, burst?: string) =>
    field.set(writeRules({ ...built, ...next }) || (field.shape.optional ? undefined : ''), burst);
  return (
    <>
      {rules.length > 1 && (
        <Segmented
          aria-label="How many must hold"
          value={needs}
          options={joins}
          onChange={(next) => write({ needs: next })}
        />
      )}
      {[...rules.entries()].map(([at, rule]) => (
        <RuleRow
          key={at}
          name={`Rule ${at + 1}`}
          isNew={at === added}
          {...{ rule, values }}
          onChange={(next, isTyping) =>
            write(
              { rules: next ? rules.with(at, next) : rules.toSpliced(at, 1) },
              isTyping ? `${field.path.join('/')} ${at}` : undefined,
            )
          }
        />
      ))}
      <div className="flex items-center justify-between">
        <ValuePicker
          values={values}
          onPick={(value) => {
            setAdded(rules.length);
            write({ rules: [...rules, ruleFor(value)] });
          }}
        >
          <AddButton>Add a rule</AddButton>
        </ValuePicker>
        {toggle}
      </div>
    </>
  );
}
