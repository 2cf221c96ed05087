import type { Json, JsonObject } from '../json';
import type { CheckVerdict } from './attempt-tree';
import { coerce } from './coerce';
import { withInstructions } from './instruct';
import { isJsonObject, mapSchema, schemaErrors } from './json-schema';
import { jsonCandidates } from './loose-json';
import { outlineOf, propertiesOf } from './outline';
import {
  type CallOptions,
  type ChatRequest,
  type ChatResult,
  type ModelPort,
  type Sampling,
  type StructuredMode,
  samplingOf,
} from './port';
import { type RetryOptions, type RetryResult, retryWithChecks } from './retries';
import { cutNotes, isRefusal } from './unfinished';

/** Feedback for the model, or verdicts of one's own; undefined when all is well. */
type Judgement = string | undefined | CheckVerdict[];

export interface DataRequest extends RetryOptions, Sampling {
  schema: JsonObject;
  /** How the model is asked for data. The default is the model's own setting. */
  mode?: StructuredMode;
  /** Lets the model say that there is nothing to give; the value is then null, and has passed. */
  allowNothing?: boolean;
  /** Sees only values that fit the schema. */
  check?(value: Json, models: ModelPort): Judgement | Promise<Judgement>;
}

const TOOL_NAME = 'give_result';
const WRAPPER_KEY = 'result';

/** Asks for a value of a type, with feedback until it fits. The value is undefined if none ever did. */
export function askForData(
  models: ModelPort,
  request: DataRequest,
  options: CallOptions = {},
): Promise<RetryResult<Json | undefined>> {
  const mode = request.mode ?? models.describe(request.model)?.structured ?? 'outline';
  const messages = withInstructions(request.messages, instructionsFor(request, mode));
  return retryWithChecks(
    models,
    { ...request, messages },
    async (conversation, counted) => {
      const result = await counted.chat(
        { ...samplingOf(request), messages: conversation, ...typeFor(request, mode) },
        options,
      );
      const reply = replyOf(result);
      const isRefused = isRefusal(result);
      const { value, feedback } = isRefused
        ? { feedback: cutNotes.filtered }
        : readValue(request, reply, result.finish === 'length');
      const verdicts: CheckVerdict[] = [{ check: 'type', passed: value !== undefined, feedback }];
      if (value !== undefined && request.check && !(value === null && request.allowNothing)) {
        verdicts.push(...asVerdicts(await request.check(value, counted)));
      }
      return { reply, value, verdicts, isRefused };
    },
    options,
  );
}

function asVerdicts(judgement: Judgement): CheckVerdict[] {
  return Array.isArray(judgement) ? judgement : [{ check: 'rules', passed: !judgement, feedback: judgement }];
}

/** Providers want an object at the top of a schema. */
function needsWrapper({ schema, allowNothing }: DataRequest): boolean {
  return allowNothing === true || schema.type !== 'object';
}

function wrapped({ schema, allowNothing }: DataRequest): JsonObject {
  let isRecursive = false;
  const {
    $schema: _,
    $defs,
    definitions,
    ...inner
  } = mapSchema(schema, (part) => {
    isRecursive ||= part.$ref === '#';
    return part.$ref === '#' ? { ...part, $ref: `#/$defs/${WRAPPER_KEY}` } : part;
  });
  const defs = { ...(isJsonObject($defs) && $defs), ...(isRecursive ? { [WRAPPER_KEY]: inner } : {}) };
  return {
    type: 'object',
    properties: { [WRAPPER_KEY]: allowNothing ? { anyOf: [inner, { type: 'null' }] } : inner },
    required: [WRAPPER_KEY],
    additionalProperties: false,
    ...(Object.keys(defs).length > 0 && { $defs: defs }),
    ...(definitions ? { definitions } : {}),
  };
}

function typeFor(request: DataRequest, mode: StructuredMode): Partial<ChatRequest> {
  if (mode === 'outline') return {};
  const schema = needsWrapper(request) ? wrapped(request) : request.schema;
  if (mode === 'native') return { schema };
  const tool = { name: TOOL_NAME, description: 'Hands in the result.', parameters: schema };
  return { tools: [tool], toolChoice: { name: TOOL_NAME } };
}

function instructionsFor(request: DataRequest, mode: StructuredMode): string {
  const nothing = request.allowNothing
    ? ['If there is nothing to give, give null. Never invent values.']
    : [];
  if (mode === 'tool') return [`Answer by calling ${TOOL_NAME}.`, ...nothing].join('\n');
  if (mode === 'native') return ['Answer in JSON.', ...nothing].join('\n');
  const { outline, notes } = outlineOf(request.schema);
  const lines = notes.map((note) => `- ${note}`);
  return ['Answer with JSON only, in this shape:', outline, ...lines, ...nothing].join('\n');
}

function replyOf({ text, toolCalls }: ChatResult): string {
  const given = toolCalls.map((call) =>
    typeof call.arguments === 'string' ? call.arguments : JSON.stringify(call.arguments),
  );
  return given.length > 0 ? given.join('\n') : text;
}

function readValue(request: DataRequest, reply: string, isCut: boolean): { value?: Json; feedback?: string } {
  // Repair would close the brackets of a cut reply and pass off part of the data as all of it.
  if (isCut) return { feedback: 'The answer was cut off at the limit of tokens. Give a shorter one.' };
  const { schema, allowNothing } = request;
  const bare = reply.trim().replace(/^["'`]+|["'`.]+$/g, '');
  const found = jsonCandidates(reply).map(({ value, at }) => ({ value: unwrapped(request, value), at }));
  if (/^(null|none|nothing)$/i.test(bare)) found.push({ value: null, at: 0 });
  // Small models often give a choice or a number bare.
  if (schema.enum || schema.type === 'boolean') found.unshift({ value: bare, at: 0 });

  const readings = found.map(({ value: given, at }) => {
    const value = coerce(schema, given);
    return { value, at, errors: value === null && allowNothing ? [] : faultsOf(schema, value) };
  });
  const best = readings.find(({ errors }) => errors.length === 0);
  if (!best) {
    const errors = readings[0]?.errors.join('\n');
    return { feedback: errors ? `The JSON does not fit the type.\n${errors}` : 'The answer holds no JSON.' };
  }
  // A second value may be a correction or an example, and only the model knows which.
  const hasRival = readings.some(({ value, at, errors }) => {
    const written = JSON.stringify(value);
    if (written === JSON.stringify(best.value) || /^(\{\}|\[\d{0,2}\])$/.test(written)) return false;
    return errors.length === 0 || (at > best.at && hasDeclaredField(schema, value));
  });
  return hasRival
    ? { feedback: 'The answer holds more than one value. Give only the right one.' }
    : { value: best.value };
}

function hasDeclaredField(schema: JsonObject, value: Json): boolean {
  return isJsonObject(value) && propertiesOf(schema).some(([name]) => Object.hasOwn(value, name));
}

/** Where every field is optional, data under other names would fit the type and read as nothing. */
function faultsOf(schema: JsonObject, value: Json): string[] {
  const errors = schemaErrors(schema, value);
  const names = propertiesOf(schema).map(([name]) => name);
  const hasData = isJsonObject(value) && Object.values(value).some((item) => item !== null);
  const isAstray =
    hasData && names.length > 0 && !schema.additionalProperties && !hasDeclaredField(schema, value);
  return errors.length === 0 && isAstray ? [`The value has none of the fields ${names.join(', ')}.`] : errors;
}

function unwrapped(request: DataRequest, value: Json): Json {
  if (!needsWrapper(request) || !isJsonObject(value) || Object.keys(value).length !== 1) return value;
  const inner = value[WRAPPER_KEY];
  if (inner === undefined) return value;
  // A type may have a field of that very name.
  const { properties } = request.schema;
  const isOwnField = isJsonObject(properties) && WRAPPER_KEY in properties;
  return isOwnField && inner !== null && schemaErrors(request.schema, value).length === 0 ? value : inner;
}
