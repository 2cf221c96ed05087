import { z } from 'zod';
import { assertionSchema } from './assertions';
import { field } from './fields';

/** prompts/<name>/eval.yaml: how the prompt's versions are scored. */
export const evalSettingsSchema = z.strictObject({
  dataset: field.reference('Data set', 'table').optional(),
  index: field
    .reference('Index', 'index', {
      help: "Searched with each row's question, to give the prompt its context.",
    })
    .optional(),
  checks: z.array(assertionSchema).default([]),
});

export type EvalSettings = z.output<typeof evalSettingsSchema>;
