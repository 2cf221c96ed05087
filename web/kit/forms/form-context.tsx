import { startsWith } from '@repartee/shared/bot/path';
import type { Path, Place, Problem } from '@repartee/shared/bot/problem';
import type { Shape } from '@repartee/shared/bot/schema/shape';
import { type ComponentType, createContext, type ReactNode, use } from 'react';
import type { Binding } from './binding';

export interface ControlProps {
  field: Binding;
  /** Its place says what it is, so its label is for screen readers only. */
  bare?: boolean;
}

/** For the form of an action that lays out its own options. */
export interface OwnFieldsProps extends ControlProps {
  /** Whether the advanced ones are shown. */
  expanded?: boolean;
}

export type FormProblem = Pick<Problem, 'severity' | 'message' | 'path'>;

export interface Form {
  /** Undefined when the value is not in a file of the bot. */
  file: string | undefined;
  /** The context in which routes are read. */
  route: string | undefined;
  problems: readonly FormProblem[];
  /** Moves an item from one list to another, with its comments. */
  move(from: Path, to: Path): void;
  controlFor(shape: Shape): ComponentType<ControlProps>;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  const form = use(FormContext);
  if (!form) throw new Error('A control needs a form around it.');
  return form;
}

/** Undefined when the value is not in a file of the bot. */
export function usePlace({ path }: Binding): Place | undefined {
  const { file } = useForm();
  return file === undefined ? undefined : { file, path };
}

/** Whichever control suits the field. */
export function Control(props: ControlProps): ReactNode {
  const Chosen = useForm().controlFor(props.field.shape);
  return <Chosen {...props} />;
}

/** The problems at or under a path, but for those under a key that has a control to show them. */
export function useProblemsAt(
  path: Path,
  isShownBelow: (key: string | number) => boolean = () => false,
): FormProblem[] {
  return useForm().problems.filter((problem) => {
    const key = problem.path?.[path.length];
    return problem.path && startsWith(problem.path, path) && (key === undefined || !isShownBelow(key));
  });
}

/** The form of an assistant. The app supplies it, as it needs documents, models and prompts. */
export const AssistantFormContext = createContext<ComponentType<OwnFieldsProps> | undefined>(undefined);

export interface ScriptWriterProps {
  code: string;
  onUse(code: string): void;
  onClose(): void;
}

/** The dialog in which a model writes a script. The app supplies it, as it needs the simulator and the model views. */
export const ScriptWriterContext = createContext<ComponentType<ScriptWriterProps> | undefined>(undefined);
