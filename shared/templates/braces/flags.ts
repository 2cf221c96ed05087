import type { ErrorCode } from '../../error-codes';
import { isRecord } from '../../json';
import { syntaxError, TemplateError } from '../error';
import type { Flag, FlagDeclarations, Inputs } from '../inputs';
import type { FlagUse } from './parse';
import { RESERVED_WORDS } from './scan';

export interface FlagRules {
  declared: FlagDeclarations;
  mustBeDeclared: boolean;
  /** Names printed as variables. */
  variables: ReadonlySet<string>;
}

/** Holds each flag's uses against one another and against its declaration. All switches on a flag are pooled. */
export function resolveFlags(
  source: string,
  uses: FlagUse[],
  rules: FlagRules,
): (Omit<Flag, 'line'> & { at: number })[] {
  const byName = new Map<string, FlagUse[]>();
  for (const use of uses) {
    const earlier = byName.get(use.name);
    if (earlier) earlier.push(use);
    else byName.set(use.name, [use]);
  }
  return Array.from(byName, ([name, all]) => {
    const at = all[0]?.at ?? 0;
    const refuse = (code: ErrorCode, message: string, offset = at): never => {
      throw syntaxError(source, offset, message, code);
    };
    const declared = rules.declared.get(name);
    const isEnum = declared ? declared.values !== undefined : all[0]?.cases !== undefined;
    if (rules.variables.has(name))
      refuse('E_FLAG_AND_VARIABLE_COLLISION', `"${name}" is both a flag and a variable. Rename one.`);
    const misuse = all.find((use) => (use.cases !== undefined) !== isEnum);
    if (misuse) {
      const rule = isEnum
        ? 'has a list of values, so it takes {switch}'
        : 'is true or false, so it takes {if}';
      refuse('E_FLAG_USED_AS_BOTH_IF_AND_SWITCH', `The flag "${name}" ${rule}.`, misuse.at);
    }
    if (!declared && rules.mustBeDeclared)
      refuse('E_UNDECLARED_FLAG', `Declare the flag "${name}" in the front matter.`);
    if (!isEnum) return { name, at };

    const cases = [...new Set(all.flatMap((use) => use.cases ?? []))];
    const hasElse = all.some((use) => use.hasElse);
    const values = declared?.values;
    if (!values) return { name, at, values: cases, acceptsOthers: hasElse };
    const stray = cases.find((value) => !values.includes(value));
    if (stray)
      refuse(
        'E_INVALID_CASE_VALUE',
        `"${stray}" is not a value of the flag "${name}": ${values.join(', ')}.`,
      );
    const uncovered = values.filter((value) => !cases.includes(value));
    if (uncovered.length && !hasElse) {
      refuse(
        'E_NON_EXHAUSTIVE_SWITCH',
        `{switch ${name}} has no case for ${uncovered.join(', ')}. Add them, or an {else}.`,
      );
    }
    return { name, at, values };
  });
}

/** The checks on what the caller passed, before any name is looked up. */
export function checkGiven(inputs: Inputs, variables: object, flags: unknown): void {
  const reserved = [...Object.keys(variables), ...(isRecord(flags) ? Object.keys(flags) : [])].find((key) =>
    RESERVED_WORDS.has(key),
  );
  const [first] = inputs.flags;
  if (reserved)
    throw new TemplateError('E_RESERVED_KEY', `"${reserved}" is a reserved word, so it cannot be passed in.`);
  if (first && (flags === undefined || flags === null)) {
    const message = `This prompt needs flags, and none were passed: ${inputs.flags.map(({ name }) => name).join(', ')}.`;
    throw new TemplateError('E_MISSING_FLAGS_OBJECT', message, first.line);
  }
  if (flags !== undefined && flags !== null && !isRecord(flags)) {
    throw new TemplateError(
      'E_BAD_FLAGS_TYPE',
      'Pass flags as an object, such as {"formal": true}.',
      first?.line,
    );
  }
}

/** Every flag and variable is needed, even in a branch that is not taken. */
export function checkValues(
  inputs: Inputs,
  flagValue: (name: string) => unknown,
  hasVariable: (name: string) => boolean,
): void {
  const flags = inputs.flags.filter(({ name }) => flagValue(name) === undefined);
  const variables = inputs.variables.filter(({ name, optional }) => !optional && !hasVariable(name));
  const message = `A value is missing for ${[...flags.map(({ name }) => `the flag ${name}`), ...variables.map(({ name }) => name)].join(', ')}.`;
  if (flags[0]) throw new TemplateError('E_MISSING_FLAG', message, flags[0].line);
  for (const { name, values, acceptsOthers, line } of inputs.flags) {
    const value = flagValue(name);
    if (typeof value !== (values ? 'string' : 'boolean')) {
      const wanted = values ? `one of ${values.join(', ')}` : 'true or false, with no quotes';
      throw new TemplateError('E_WRONG_FLAG_TYPE', `The flag "${name}" must be ${wanted}.`, line);
    }
    if (values && !acceptsOthers && !values.includes(String(value))) {
      throw new TemplateError(
        'E_INVALID_FLAG_VALUE',
        `"${value}" is not a value of the flag "${name}": ${values.join(', ')}.`,
        line,
      );
    }
  }
  if (variables[0]) throw new TemplateError('E_MISSING_VARIABLE', message, variables[0].line);
}
