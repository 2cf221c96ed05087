import { z } from 'zod';
import { runStatuses } from './filters';

export const resultRowSchema = z.object({
  id: z.string(),
  form: z.string(),
  status: z.enum(runStatuses),
  field: z.string().nullable().describe('Where it stopped. Null when it is complete, or at the read-back.'),
  values: z.record(z.string(), z.json()).describe('By field. A skipped one is null.'),
  titles: z.record(z.string(), z.string()).describe('What the visitor saw for a value that they chose.'),
  failure: z.string().optional().describe('Why a call failed that came after the form was completed.'),
  started: z.string(),
  updated: z.string().describe('When it last changed, or ended.'),
  conversation: z.string().describe("The conversation's id in the inbox."),
  position: z.int().describe('Of its latest turn in the conversation.'),
  channel: z.string(),
  person: z.string().nullable(),
  release: z.int().nullable(),
});

const fieldSchema = z.object({ name: z.string(), label: z.string(), type: z.string() });

export const formSummarySchema = z.object({
  form: z.string(),
  fields: z.array(fieldSchema).describe('As the latest run had them, then those that only earlier runs had.'),
  counts: z.record(z.enum(runStatuses), z.int()),
  stopped: z
    .array(z.object({ field: z.string().nullable(), count: z.int() }))
    .describe('How many unfinished runs stopped at each field, most first. Null is the read-back.'),
});

export type ResultRow = z.output<typeof resultRowSchema>;
export type ResultField = z.output<typeof fieldSchema>;
export type FormSummary = z.output<typeof formSummarySchema>;
