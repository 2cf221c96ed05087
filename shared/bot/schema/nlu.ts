import { z } from 'zod';
import { field } from './fields';

export const DEFAULT_THRESHOLD = 0.4;

/** What can stand in a mark, as in `[Lyon](city:destination)`. */
export const ENTITY_NAME = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*/u;

export const entityNameSchema = z
  .string()
  .regex(
    new RegExp(`^${ENTITY_NAME.source}$`, 'u'),
    'An entity\'s name holds letters, digits, "_", "." and "-".',
  );

const entitySchema = z.strictObject({
  values: field
    .labelled('Values', z.union([z.record(z.string(), z.array(z.string())), z.array(z.string())]), {
      help: 'Each value with its synonyms, or a plain list.',
    })
    .default({}),
  patterns: field.labelled('Patterns', z.array(field.text('Pattern'))).default([]),
  typos: field.flag('Tolerate typos in listed values').default(true),
  closed: field.flag('Only listed values and patterns count').default(false),
});

export const nluFileSchema = z.strictObject({
  intents: field.labelled('Intents', z.record(z.string(), z.array(field.text('Example')))).default({}),
  entities: field.labelled('Entities', z.record(entityNameSchema, entitySchema)).default({}),
});

export const nluSettingsSchema = z.strictObject({
  threshold: field
    .labelled('Confidence threshold', z.number().min(0).max(1), {
      help: 'A message whose best intent scores less has no intent.',
    })
    .default(DEFAULT_THRESHOLD),
  embedding: field
    .reference('Embedding model', 'model', {
      help: 'A name under Models. Its vectors join the words as features.',
    })
    .optional(),
});

export type NluFile = z.output<typeof nluFileSchema>;
export type EntityDefinition = z.output<typeof entitySchema>;

/** Each value with its synonyms, whichever way the list was written. */
export function valuesOf({
  values,
}: Pick<EntityDefinition, 'values'>): [value: string, synonyms: string[]][] {
  return Array.isArray(values) ? values.map((value) => [value, []]) : Object.entries(values);
}
