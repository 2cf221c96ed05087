import { readJson } from '../../json';
import { readParameters } from '../../prompts/parameters';
import { listed } from '../../text/wording';
import { readableName } from '../names';
import { type Fields, fieldsOf, textOf } from '../untyped';
import { variableName } from './jinja';

type Lose = (what: string) => void;

const KEPT = /^(top_[pk]|stop|stop_sequences|seed|(frequency|presence)_penalty)$/;

/** Names the keys of a source that have no place here. */
export function loseKeys(fields: Fields, lose: Lose, of = ''): void {
  const keys = Object.keys(fields).filter((key) => fields[key] != null);
  if (keys.length > 0) lose(`Left out${of && ` of ${of}`}: ${listed(keys)}.`);
}

/** The schema in OpenAI's `response_format`, or in its `json_schema` part, which may be JSON text. */
export function schemaIn(format: unknown, lose: Lose): Fields | undefined {
  const given = fieldsOf(typeof format === 'string' ? (readJson(format) ?? { type: format }) : format);
  const { schema } = fieldsOf(given.json_schema ?? given);
  if (schema) return fieldsOf(schema);
  if (given.properties) return given;
  if (format != null && given.type !== 'text')
    lose('JSON mode is left out, as it has no schema. Ask for JSON in the text, or add an output_schema.');
  return undefined;
}

/** A model's parameters as front matter. Only known ones are copied, so no key or address is. */
export function parameterHeader(parameters: unknown, lose: Lose): Fields {
  const named: Fields = {};
  const others: Fields = {};
  for (const [key, value] of Object.entries(fieldsOf(parameters))) {
    const name = readableName(key)
      .replace(/^top([pk])$/, 'top_$1')
      .replace(/^max_(output|completion|new)_tokens$/, 'max_tokens');
    if (name === 'response_format') named.output_schema = schemaIn(value, lose);
    else if (KEPT.test(name) || name in readParameters({ [name]: value })) named[name] = value;
    else others[key] = value;
  }
  const unsent = Object.keys(named).filter((name) => KEPT.test(name));
  if (unsent.length > 0) lose(`Kept in the front matter, but not sent to the model: ${listed(unsent)}.`);
  loseKeys(others, lose, "the model's settings");
  return named;
}

/** The `variables` of front matter, from each one's description and example. */
export function variablesHeader(declared: [name: string, about: Fields][]): Fields | undefined {
  const entries = declared.map(([name, { description, example }]) => [
    variableName(name),
    { description: textOf(description) || undefined, example: example ?? undefined },
  ]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function loseTools(tools: unknown[], lose: Lose): void {
  const names = tools.map((tool) => textOf(tool) || textOf(fieldsOf(tool).name ?? fieldsOf(tool).id));
  if (names.length > 0)
    lose(
      `The tools are left out, as their code is not in the file: ${listed(names)}. Make them under Tools.`,
    );
}
