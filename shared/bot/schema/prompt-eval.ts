import { z } from 'zod';
import { assertionSchema } from './assertions';
import { field } from './fields';

export const MAX_REPEATS = 10;
export const MAX_CONCURRENCY = 64;

export const runOptions = {
  repeats: z.int().min(1).max(MAX_REPEATS),
  concurrency: z.int().min(1).max(MAX_CONCURRENCY),
};

/** prompts/<name>/eval.yaml: how the prompt's versions are scored. */
export const evalSettingsSchema = z.strictObject({
  dataset: field.reference('Data set', 'table').optional(),
  index: field
    .reference('Index', 'index', {
      help: "Searched with each row's question, to give the prompt its context.",
    })
    .optional(),
  flow: field
    .labelled('As in the flow', z.union([z.boolean(), z.string()]), {
      help: 'Rows go through an action that uses the prompt: the first, or one such as main:agent.',
    })
    .optional(),
  repeats: field.labelled('Answers for each cell', runOptions.repeats).default(1),
  concurrency: field.labelled('Calls at once', runOptions.concurrency).default(4),
  checks: z.array(assertionSchema).default([]),
});

export type EvalSettings = z.output<typeof evalSettingsSchema>;
