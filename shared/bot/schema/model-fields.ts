import { z } from 'zod';
import { field } from './fields';
import { scriptLimits } from './script-limits';

// Fields that actions and tools have in common.

/** A JSON Schema, which the studio edits as a list of fields. */
export function typeField(label: string, help?: string): z.ZodRecord<z.ZodString, z.ZodUnknown> {
  return field.labelled(label, z.record(z.string(), z.unknown()), { widget: 'type', help });
}

const limit = (label: string, max: number, fallback: number) =>
  field.labelled(label, z.int().min(1).max(max), { advanced: true }).default(fallback);

export const modelField = field
  .reference('Model', 'model', { placeholder: 'default', advanced: true })
  .optional();

export const scriptFields = {
  code: field
    .text('JavaScript', { widget: 'code', help: 'The body of a function: return the result.' })
    .default(''),
  timeout_ms: limit('Time limit in ms', scriptLimits.maxMs, scriptLimits.defaultMs),
  memory_mb: limit('Memory limit in MB', scriptLimits.maxMb, scriptLimits.defaultMb),
};

export const fixerFields = {
  tests: field
    .text('Tests', {
      widget: 'tests',
      help: 'JavaScript, with run(inputs), assert(condition, message) and assertEqual(actual, expected).',
    })
    .optional(),
  rounds: field
    .labelled('Rounds', z.int().min(1).max(20), { help: 'How often the model may try.' })
    .default(3),
  timeout_ms: scriptFields.timeout_ms,
  memory_mb: scriptFields.memory_mb,
};

export const httpFields = {
  url: field.internal('URL', { placeholder: 'https://example.com/orders/{{ vars.order }}' }),
  method: field
    .labelled('Method', z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']), {
      help: 'By default GET, or POST with a body.',
    })
    .optional(),
  body: field
    .labelled('Body', z.union([field.values('Fields'), field.value('Text or list')]), {
      help: 'Built as data, so any text is safe in it.',
    })
    .optional(),
  query: field.values('Query', { advanced: true }).optional(),
  headers: field
    .labelled('Headers', z.record(z.string(), field.internal('Value')), { advanced: true })
    .optional(),
  send_as: field
    .labelled('Send the body as', z.enum(['json', 'form', 'text']), { advanced: true })
    .default('json'),
  secret: field
    .text('Secret', {
      widget: 'secret',
      advanced: true,
      help: 'The name of one from Settings, sent as a bearer token.',
    })
    .optional(),
  secret_header: field
    .text('Header for the secret', {
      advanced: true,
      help: 'Such as X-Api-Key: the secret then goes there, bare.',
    })
    .optional(),
  secret_query: field
    .text('Query parameter for the secret', {
      advanced: true,
      help: 'Such as api_key: the secret then goes there, and in no header.',
    })
    .optional(),
  skip_empty_headers: field.flag('Leave out headers that are empty', { advanced: true }).optional(),
  timeout: field
    .labelled('Time-out in seconds', z.number().positive().max(120), { advanced: true })
    .default(10),
  unconfirmed: field
    .flag('The address is not confirmed', { advanced: true, help: 'Nothing is sent while this is on.' })
    .optional(),
  max_bytes: limit('Largest response in bytes', 10_000_000, 500_000),
};

export const responseFieldsSchema = z.record(
  z.string(),
  z.enum(['text', 'number', 'date', 'datetime', 'yes_no', 'list', 'unknown']),
);

export type ResponseFields = z.output<typeof responseFieldsSchema>;
export type HttpOptions = z.output<z.ZodObject<typeof httpFields>>;
