import type { z } from 'zod';
import { didYouMean } from '../bot/suggest';
import { isRecord, type JsonObject } from '../json';
import { checkIdentifier, type Refuse } from '../templates/braces/scan';
import { TemplateError } from '../templates/error';
import { SYNTAXES, type Syntax } from '../templates/template';
import { type CommandRSettings, commandRSettingsSchema } from './command-r/settings';
import { type GroundedSettings, groundedSettingsSchema } from './grounded/settings';
import { type ModelParameters, readParameters } from './parameters';

export type MetadataMode = 'strict' | 'allow' | 'ignore';

const FRAMEWORKS = ['grounded', 'command_r'] as const;
export type Framework = (typeof FRAMEWORKS)[number];

interface Declaration {
  description?: string;
  /** Only for a flag that is an enum. */
  values?: string[];
  /** Fills the studio's preview. */
  example?: unknown;
}

export interface Metadata {
  title?: string;
  description?: string;
  version?: string;
  author?: string;
  created?: string;
  /** The model that the prompt was written for. */
  model?: string;
  parameters: ModelParameters;
  /** The JSON Schema that answers must fit, in the playground and in runs. */
  outputSchema?: JsonObject;
  tags: string[];
  changelog: string[];
  syntax: Syntax;
  legacy: boolean;
  framework?: Framework;
  /** The settings of the framework, if it is that one. */
  grounded?: GroundedSettings;
  commandR?: CommandRSettings;
  flags: Map<string, Declaration>;
  variables: Map<string, Declaration>;
  values: Record<string, unknown>;
  /** The whole front matter, unknown keys included. */
  data: Record<string, unknown>;
}

function text(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  return (value instanceof Date ? value.toISOString() : String(value)).trim() || undefined;
}

function texts(value: unknown): string[] {
  return (Array.isArray(value) ? value : [value]).flatMap((each) => text(each) ?? []);
}

function enumValues(
  name: string,
  declaration: Record<string, unknown>,
  refuse: Refuse,
): string[] | undefined {
  const { type = 'boolean', values } = declaration;
  if (type !== 'boolean' && type !== 'enum')
    refuse('E_INVALID_FLAG_TYPE', `The type of the flag "${name}" must be boolean or enum.`);
  if (type === 'boolean') {
    return values === undefined
      ? undefined
      : refuse('E_INVALID_FLAG_VALUES', `The flag "${name}" has values, so give it the type enum.`);
  }
  const list: unknown[] = Array.isArray(values) ? values : [];
  if (
    list.length === 0 ||
    new Set(list).size < list.length ||
    list.some((value) => typeof value !== 'string')
  ) {
    refuse('E_INVALID_FLAG_VALUES', `The flag "${name}" needs values: a list of names, each given once.`);
  }
  return list.map((value) => checkIdentifier(String(value), refuse));
}

/** Checks the front matter's data. `header` is its text, for the line of a fault. */
export function readMetadata(
  data: Record<string, unknown>,
  header: string,
  given: { syntax?: Syntax; legacy?: boolean; strict: boolean },
): Metadata {
  const refuseAt =
    (key: string): Refuse =>
    (code, message) => {
      const index = header.split('\n').findIndex((line) => line.split(/[\s.:=[\]"']+/, 4).includes(key));
      throw new TemplateError(code, message, index + 2);
    };
  const choice = <Option extends string>(key: string, options: readonly Option[]): Option | undefined => {
    const value = text(data[key])?.toLowerCase();
    const found = options.find((option) => option === value);
    if (value === undefined || found) return found;
    return refuseAt(key)(
      'invalid_metadata',
      `"${key}" is one of ${options.join(', ')}.${didYouMean(value, options)}`,
    );
  };
  const syntax = given.syntax ?? choice('syntax', SYNTAXES) ?? 'jinja';
  const legacy = given.legacy ?? data.legacy === true;

  const declarations = (key: 'flags' | 'variables'): Map<string, Declaration> => {
    const all = data[key] ?? {};
    if (!isRecord(all))
      return refuseAt(key)('E_BAD_SCHEMA_SHAPE', `"${key}" must be a table with an entry for each name.`);
    const entries = Object.entries(all).map(([name, declared]): [string, Declaration] => {
      const refuse = refuseAt(name);
      if (syntax === 'braces' && !legacy) checkIdentifier(name, refuse);
      if (!isRecord(declared))
        return refuse(
          'E_BAD_SCHEMA_SHAPE',
          `${key}.${name} must be a table, with a description for instance.`,
        );
      const values = key === 'flags' ? enumValues(name, declared, refuse) : undefined;
      return [name, { description: text(declared.description), values, example: declared.example }];
    });
    return new Map(entries);
  };
  const [flags, variables] = [declarations('flags'), declarations('variables')];
  const absent = ['title', 'description', 'version'].filter((key) => !text(data[key]));
  if (given.strict && absent.length)
    throw new TemplateError(
      'invalid_metadata',
      `Strict metadata needs ${absent.join(', ')} in the front matter.`,
      1,
    );
  for (const [name, { description }] of flags) {
    if (variables.has(name))
      refuseAt(name)('E_DUPLICATE_NAME', `"${name}" is declared as both a flag and a variable.`);
    if (given.strict && !description)
      refuseAt(name)('E_BAD_SCHEMA_SHAPE', `Strict metadata needs a description of the flag "${name}".`);
  }

  const framework = choice('framework', FRAMEWORKS);
  const settingsOf = <Settings>(schema: z.ZodType<Settings>): Settings => {
    const key = framework ?? '';
    const { data: settings, error } = schema.safeParse(data[key] ?? {});
    const [issue] = error?.issues ?? [];
    return (
      settings ??
      refuseAt(key)('invalid_metadata', `${[key, ...(issue?.path ?? [])].join('.')}: ${issue?.message}.`)
    );
  };

  return {
    title: text(data.title),
    description: text(data.description),
    version: text(data.version),
    author: text(data.author),
    created: text(data.created),
    model: text(data.model),
    parameters: readParameters(data),
    outputSchema: isRecord(data.output_schema) ? (data.output_schema as JsonObject) : undefined,
    tags: texts(data.tags),
    changelog: texts(data.changelog),
    syntax,
    legacy,
    framework,
    grounded: framework === 'grounded' ? settingsOf(groundedSettingsSchema) : undefined,
    commandR: framework === 'command_r' ? settingsOf(commandRSettingsSchema) : undefined,
    flags,
    variables,
    values: isRecord(data.values) ? data.values : {},
    data,
  };
}
