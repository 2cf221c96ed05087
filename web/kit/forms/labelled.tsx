import { type ReactNode, useId } from 'react';
import { cn } from '../ui/cn';
import { Field } from '../ui/field';
import { type ControlProps, type FormProblem, useProblemsAt } from './form-context';

interface LabelledProps extends ControlProps {
  /** Why what was typed has not been saved. */
  fault?: string;
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** The label, help and problems of one input. */
export function LabelledField({ field, bare, fault, aside, className, children }: LabelledProps): ReactNode {
  const problems = useProblemsAt(field.path);
  const worded = (severity: FormProblem['severity']) =>
    problems.flatMap((problem) => (problem.severity === severity ? problem.message : [])).join(' ');
  const warning = worded('warning');
  const help = bare ? undefined : field.shape.help;
  return (
    <Field
      label={field.label}
      error={fault ? `Not saved. ${fault}` : worded('error')}
      hint={warning ? <span className="text-warn">{warning}</span> : help}
      aside={aside}
      className={cn('wrap-anywhere relative gap-1', bare && '[&>div:first-child]:sr-only', className)}
    >
      {children}
    </Field>
  );
}

export function ProblemNotes({ problems }: { problems: readonly FormProblem[] }): ReactNode {
  return problems.map(({ severity, message, path }) => (
    <p
      key={`${path} ${message}`}
      className={cn('wrap-anywhere text-sm', severity === 'error' ? 'text-bad' : 'text-warn')}
    >
      {message}
    </p>
  ));
}

interface GroupProps extends Omit<LabelledProps, 'fault'> {
  problems?: readonly FormProblem[];
}

/** The heading, help and problems of a list or map. */
export function LabelledGroup({
  field,
  bare,
  aside,
  problems = [],
  className,
  children,
}: GroupProps): ReactNode {
  const id = useId();
  return (
    <fieldset aria-labelledby={id} className={cn('relative flex min-w-0 flex-col gap-1.5', className)}>
      <div className={cn(bare && 'sr-only')}>
        <div className="flex items-center justify-between gap-2">
          <span id={id} className="font-medium text-sm">
            {field.label}
          </span>
          {aside}
        </div>
        {field.shape.help && <p className="text-muted text-sm">{field.shape.help}</p>}
      </div>
      {children}
      <ProblemNotes problems={problems} />
    </fieldset>
  );
}
