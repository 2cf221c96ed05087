import { isRecord } from '../json';
import { checkGiven, checkValues } from './braces/flags';
import { withBudget } from './budget';
import type { ReadsCells } from './cell-values';
import { TemplateError } from './error';
import { Environment, type Settings } from './expression/environment';
import { type Included, inputsOf, openInclude, type Resolve } from './includes';
import { Output } from './output';
import type { Locale } from './program';
import { adopt, Dict, Missing } from './python/values';
import { Renderer, type RendererOptions } from './renderer';
import type { Template } from './template';

export interface RenderInput extends Locale, ReadsCells {
  variables?: Readonly<Record<string, unknown>>;
  /** Braces checks these as given. In the other syntaxes they are more variables. */
  flags?: unknown;
  /** Any use of a missing value fails, and the error names them all. */
  strict?: boolean;
}

export type Rendered = Pick<Output, 'text' | 'authored'>;

export function renderTemplate(root: Included, input: RenderInput, resolve?: Resolve): Rendered {
  try {
    return withBudget(() =>
      input.strict ? renderStrictly(root, input, resolve) : run(root, input, resolve),
    );
  } catch (error) {
    if (error instanceof TemplateError) {
      error.file ??= root.template.file;
      error.line ??= root.template.firstLine ?? 1;
    }
    throw error;
  }
}

/** Goes on past each missing value, so as to find the rest. */
function renderStrictly(root: Included, input: RenderInput, resolve: Resolve | undefined): Rendered {
  const missing = new Set<string>();
  try {
    const rendered = run(root, input, resolve, missing);
    if (missing.size === 0) return rendered;
  } catch (error) {
    if (missing.size === 0) throw error;
  }
  const given = { ...(isRecord(input.flags) ? input.flags : {}), ...input.variables };
  // A branch that a missing value closed may need more.
  const absent = inputsOf(root, resolve).variables.filter(
    ({ name, optional }) => !optional && given[name] === undefined,
  );
  const names = new Set([...absent.map(({ name }) => name), ...missing]);
  throw new TemplateError(
    'missing_variable',
    `A value is missing for ${[...names].join(', ')}.`,
    absent[0]?.line,
  );
}

function run(
  root: Included,
  input: RenderInput,
  resolve: Resolve | undefined,
  missing?: Set<string>,
): Rendered {
  const { variables = {}, locale, timeZone, cells } = input;
  const flags = isRecord(input.flags) ? input.flags : {};
  const { template } = root;
  const settings: Settings = {
    variables: new Dict(undefined, { ...flags, ...variables }),
    missing,
    forgiving: Boolean(missing),
    locale,
    timeZone,
    cells,
  };
  const environment = withValues(template, new Environment(settings, template.dialect));

  if (template.settings.syntax === 'braces') {
    const inputs = inputsOf(root, resolve);
    const own = (record: Readonly<Record<string, unknown>>, name: string): unknown =>
      Object.hasOwn(record, name) ? record[name] : undefined;
    if (!template.settings.legacy) checkGiven(inputs, variables, input.flags);
    checkValues(
      inputs,
      (name) => own(flags, name),
      (name) => own(variables, name) !== undefined,
    );
    for (const { name } of inputs.flags) environment.assign(name, adopt(flags[name]));
  }

  const path = [root.id];
  const open: RendererOptions['open'] = (reference, optional, outer, use) => {
    const found = openInclude(resolve, reference, optional, path);
    if (!found) return false;
    const inner = withValues(found.template, new Environment(settings, found.template.dialect, outer));
    if (found.template.settings.syntax === 'braces') checkIncluded(found.template, inner);
    path.push(found.id);
    use(found.template, inner);
    path.pop();
    return true;
  };
  const output = new Output(true);
  new Renderer(template, { open }).render(environment, output);
  return output;
}

function withValues(template: Template, environment: Environment): Environment {
  for (const [name, value] of Object.entries(template.settings.values ?? {}))
    environment.assign(name, adopt(value));
  return environment;
}

/** An included braces template also takes what the including one has set. */
function checkIncluded(template: Template, environment: Environment): void {
  const has = (name: string): boolean => !(environment.get(name) instanceof Missing);
  try {
    checkValues(template, (name) => (has(name) ? environment.get(name) : undefined), has);
  } catch (error) {
    if (error instanceof TemplateError) error.file = template.file;
    throw error;
  }
}
