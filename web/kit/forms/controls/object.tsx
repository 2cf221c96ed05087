import type { Shape } from '@repartee/shared/bot/schema/shape';
import { ChevronRight, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '../../ui/button';
import { cn } from '../../ui/cn';
import { Switch } from '../../ui/toggles';
import { type Binding, memberOf, recordOf } from '../binding';
import { Control, type ControlProps, useProblemsAt } from '../form-context';
import { LabelledGroup, ProblemNotes } from '../labelled';
import { seedOf } from '../seed';

interface FieldsProps {
  field: Binding;
  only?: readonly string[];
  omit?: readonly string[];
  /** Keys whose labels are for screen readers only. */
  bare?: readonly string[];
  /** Given, the caller has its own switch for the advanced fields. */
  expanded?: boolean;
}

/** The fields of an object. Advanced ones are folded away until they have a value. */
export function Fields({ field, only, omit = [], bare = [], expanded }: FieldsProps): ReactNode {
  const fields = field.shape.type === 'object' ? field.shape.fields : {};
  const record = recordOf(field);
  const [isOpen, setOpen] = useState(false);
  // A field stays in view once it has had a value, so that it does not vanish as its text is deleted.
  const [used, setUsed] = useState<readonly string[]>([]);
  if (Object.keys(record).some((key) => !used.includes(key)))
    setUsed([...new Set([...used, ...Object.keys(record)])]);
  const problems = useProblemsAt(field.path, (key) => Object.hasOwn(fields, key));

  const members = (only ?? Object.keys(fields)).flatMap((key) => {
    const shape = fields[key];
    return shape && !omit.includes(key) ? [{ key, member: memberOf(field, key, shape) }] : [];
  });
  const advanced = members.filter(({ member }) => isAdvanced(field, member.shape));
  const isFolded = ({ key }: { key: string }) => !used.includes(key);
  const draw = ({ key, member }: (typeof members)[number]) => (
    <Control key={key} field={member} bare={bare.includes(key)} />
  );
  const strays = only ? [] : Object.keys(record).filter((key) => !Object.hasOwn(fields, key));
  return (
    <>
      {members.filter(({ member }) => !isAdvanced(field, member.shape)).map(draw)}
      {expanded === undefined && (isOpen || advanced.some(isFolded)) && (
        <MoreOptions open={isOpen} onToggle={() => setOpen(!isOpen)} />
      )}
      {advanced.filter((member) => (expanded ?? isOpen) || !isFolded(member)).map(draw)}
      {!only && !field.shortKey && <ProblemNotes problems={problems} />}
      {strays.map((key) => (
        <div
          key={key}
          className="flex items-center justify-between rounded-lg bg-bad-soft pr-1 pl-2.5 font-mono text-bad text-sm"
        >
          {key}
          <IconButton
            needs="editor"
            icon={X}
            label={`Remove ${key}`}
            onClick={() => memberOf(field, key, field.shape).set(undefined)}
          />
        </div>
      ))}
    </>
  );
}

function MoreOptions({ open, onToggle }: { open: boolean; onToggle(): void }): ReactNode {
  return (
    <button
      type="button"
      aria-expanded={open}
      className="-my-1 flex h-6 items-center gap-1 self-start rounded font-medium text-muted text-sm hover:text-ink"
      onClick={onToggle}
    >
      <ChevronRight aria-hidden className={cn('size-3.5 transition-transform', open && 'rotate-90')} />
      More options
    </button>
  );
}

/** An action's optional values by name, such as a script's parameters, are folded too. */
function isAdvanced(holder: Binding, { advanced, type, optional, default: given }: Shape): boolean {
  return advanced ?? (holder.action !== undefined && type === 'record' && optional && given === undefined);
}

export function hasAdvanced(field: Binding): boolean {
  const { shape } = field;
  return shape.type === 'object' && Object.values(shape.fields).some((member) => isAdvanced(field, member));
}

export function ObjectControl({ field, bare }: ControlProps): ReactNode {
  const { shape, value } = field;
  const isSwitched = shape.optional && shape.default === undefined;
  const fields = (
    <div className={cn('flex flex-col gap-3', !bare && 'border-l-2 pl-3')}>
      <Fields field={field} />
    </div>
  );
  if (!isSwitched) return <LabelledGroup {...{ field, bare }}>{fields}</LabelledGroup>;
  return (
    <div className="flex flex-col gap-2">
      <Switch
        label={field.label}
        hint={shape.help}
        checked={value !== undefined}
        onChange={(on) => field.set(on ? seedOf(shape) : undefined)}
      />
      {value !== undefined && fields}
    </div>
  );
}
