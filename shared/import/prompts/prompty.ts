import { ReparteeError } from '../../errors';
import { isRecord } from '../../json';
import { mapTexts } from '../literal';
import { parseData } from '../source';
import { type Fields, fieldsOf, itemsOf, textOf } from '../untyped';
import { fromHandlebars } from './dotprompt/handlebars';
import { loseKeys, loseTools, parameterHeader, variablesHeader } from './header';
import { defaultLines } from './jinja';
import type { PromptFormat, PromptSource } from './prompt-format';
import { computedRoleMark, historyMark, roleMark, withSections } from './roles';

const FRONT_MATTER = /^\s*(?:---|\+\+\+)[ \t]*\n(.*?)^(?:---|\+\+\+)[ \t]*$/ms;
const OPENS_FRONT_MATTER = /^\s*(---|\+\+\+)/;
const ROLE_LINE =
  /^((?:[ \t]*\{%[^%]*%\})*)[ \t]*#?[ \t]*(?:(system|user|assistant|developer|function|tool)|\{\{([^{}]*role[^{}]*)\}\})(\[.*\])?[ \t]*:[ \t]*$/gim;
const TYPES: Fields = { float: 'number' };

/** Puts a file's data in place of `${file:...}`. The environment is never read: `${env:...}` gives its default. */
function resolved(data: unknown, source: PromptSource): unknown {
  return mapTexts(data, (text) => {
    const [, kind = '', name = '', fallback] =
      /^\$\{(env|file):([^:]*)(?::(.*))?\}$/i.exec(text.trim()) ?? [];
    if (!kind) return text;
    const isFile = kind.toLowerCase() === 'file';
    if (isFile) return dataIn(name, source);
    if (fallback === undefined) source.lose(`The environment's ${name} is not read.`);
    return fallback;
  });
}

function dataIn(reference: string, source: PromptSource): unknown {
  const [file] = source.open(reference);
  if (!file) return void source.lose(`${reference} is left out, as it is not among the files given.`);
  return /\.(json|ya?ml)$/i.test(file.path) ? parseData(file.path, file.text) : file.text;
}

/** Inputs and outputs are a list, or a map in which a bare value is a default. */
function propertiesIn(declared: unknown): [string, Fields][] {
  const { properties } = fieldsOf(declared);
  const all = Array.isArray(properties) ? properties : declared;
  if (Array.isArray(all)) return all.map(fieldsOf).map((property) => [textOf(property.name), property]);
  const isProperty = (value: unknown): value is Fields =>
    isRecord(value) && ['kind', 'type', 'description', 'default', 'sample'].some((key) => key in value);
  return Object.entries(fieldsOf(all)).map(([name, value]) => [
    name,
    isProperty(value) ? value : { default: value },
  ]);
}

function schemaOf({ kind, type = kind, description, enumValues, items, properties }: Fields): Fields {
  const inside = propertiesIn(properties);
  const required = inside.filter(([, property]) => property.required !== false).map(([name]) => name);
  return {
    type: TYPES[textOf(type)] ?? type,
    description,
    enum: enumValues,
    items: items ? schemaOf(fieldsOf(items)) : undefined,
    ...(inside.length > 0 && {
      properties: Object.fromEntries(inside.map(([name, property]) => [name, schemaOf(property)])),
      required,
    }),
  };
}

function modelHeader(model: unknown, lose: PromptSource['lose']): Fields {
  const { id, configuration, connection, parameters, options, api, apiType = api } = fieldsOf(model);
  const reached = fieldsOf(configuration ?? connection);
  if (configuration ?? connection)
    lose("The connection is not copied. A provider's address and key are in Settings.");
  if (apiType && !/^(chat|responses|agent)$/.test(textOf(apiType)))
    lose(`It was written for the "${textOf(apiType)}" API, and is sent as a chat here.`);
  const { additionalProperties, tools, ...own } = fieldsOf(parameters ?? options);
  loseTools(
    itemsOf(tools).map((tool) => fieldsOf(tool).function ?? tool),
    lose,
  );
  return {
    model:
      textOf(model) || textOf(id ?? reached.azure_deployment ?? reached.name ?? reached.model) || undefined,
    ...parameterHeader({ ...own, ...fieldsOf(additionalProperties) }, lose),
  };
}

function bodyOf(template: string, threads: string[], { lose }: PromptSource): string {
  let role = roleMark('system', lose);
  if (/!\[[^\]]*\]\(/.test(template))
    lose('A picture in the text is sent as its Markdown, and not as a picture.');
  const marked = template.split('\n').map((line) =>
    line
      .replace(ROLE_LINE, (_, tags: string, name?: string, expression = '', attributes?: string) => {
        if (attributes) lose(`The attributes ${attributes} of a message are left out.`);
        role = name ? roleMark(name, lose) : computedRoleMark(expression.trim());
        return tags + role;
      })
      .replace(/\{\{\s*(\w+)\s*\}\}|^\s*!\[thread\].*/g, (whole, name?: string) =>
        name && !threads.includes(name) ? whole : historyMark(name ?? 'chat_history') + role,
      ),
  );
  return withSections(marked.join('\n'), 'system');
}

export const prompty: PromptFormat = {
  title: 'Prompty',
  read(source) {
    const { text, lose } = source;
    const found = OPENS_FRONT_MATTER.test(text) ? FRONT_MATTER.exec(text) : undefined;
    if (found === null) throw new ReparteeError('invalid_import', 'Its front matter is never closed.');
    const written = text.slice(found?.[0].length ?? 0);
    if (!written.trim()) throw new ReparteeError('invalid_import', 'The prompt has no text.');
    const data = fieldsOf(resolved(parseData('Its front matter', found?.[1] ?? '', 'yaml'), source));
    const { name, displayName, description, metadata, model, sample, template, tools, ...more } = data;
    const { inputSchema, outputSchema, inputs = inputSchema, outputs = outputSchema, ...rest } = more;
    const { authors, tags, version, kind: _, $schema, ...unknown } = { ...fieldsOf(metadata), ...rest };
    loseKeys(unknown, lose);
    loseTools(itemsOf(tools), lose);

    const declared = new Map(propertiesIn(inputs));
    const samples = fieldsOf(typeof sample === 'string' ? dataIn(sample, source) : sample);
    const about = [...new Set([...declared.keys(), ...Object.keys(samples)])].map((key): [string, Fields] => {
      const own = declared.get(key) ?? {};
      return [key, { ...own, example: own.example ?? own.sample ?? samples[key] ?? own.default }];
    });
    const defaults = about.flatMap(([key, own]) => (own.default == null ? [] : [[key, own.default]]));
    const threads = about.filter(([, own]) => (own.kind ?? own.type) === 'thread').map(([key]) => key);
    for (const [key, { kind }] of about)
      if (/^(image|file|audio)$/.test(textOf(kind))) lose(`The ${textOf(kind)} "${key}" is sent as text.`);

    const isMustache = /mustache/i.test(JSON.stringify(template ?? ''));
    const jinja = isMustache ? fromHandlebars(written, source) : written;
    const settings = modelHeader(model, lose);
    // In Prompty 1, outputs only describe the answer. Its models have a `configuration` or `parameters`.
    const isFirstVersion = ['configuration', 'parameters', 'api'].some((key) => key in fieldsOf(model));
    const schema =
      propertiesIn(outputs).length > 0 ? schemaOf({ kind: 'object', properties: outputs }) : undefined;
    const header = {
      title: displayName ?? name,
      description,
      author: itemsOf(authors).map(textOf).join(', ') || undefined,
      tags,
      version,
      ...settings,
      ...(schema && { [isFirstVersion ? 'outputs' : 'output_schema']: schema }),
      variables: variablesHeader(about),
    };
    const body = defaultLines(Object.fromEntries(defaults)) + bodyOf(jinja, threads, source);
    return { prompts: [{ name: source.name, header, body }] };
  },
};
