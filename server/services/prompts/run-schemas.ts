import { assertionSchema } from '@repartee/shared/bot/schema/assertions';
import { parametersSchema } from '@repartee/shared/prompts/parameters';
import type { Run, RunProgress } from '@repartee/shared/testing/prompt-eval/run';
import { z } from 'zod';
import { type StreamFailure, streamFailureSchema } from '../../core/http/event-stream';
import { schemaOf } from '../../core/http/schema-of';
import { messagesSchema } from './responses';
import type { RunSummary } from './run-store';

const values = z.record(z.string(), z.json());

export const columnRequestSchema = z.object({
  prompt: z.string().describe('A reference such as name@1.2.0.'),
  model: z.string().optional(),
  parameters: parametersSchema.optional(),
});

export const flowSchema = z
  .union([z.boolean(), z.string()])
  .describe(
    'Goes through an action that uses the prompt: the first, or the one with this id, such as main:agent.',
  );

export const cellRequestSchema = columnRequestSchema.extend({
  text: z.string().optional().describe('The whole file, in place of the one that is saved.'),
  row: values.describe('Inputs, earlier messages and checks, as a row of a data set holds them.'),
  flow: flowSchema.optional(),
  tools: z.array(z.string()).optional(),
  schema: values.optional(),
});

const status = z.enum(['running', 'finished', 'cancelled']);

const runHead = z.object({
  id: z.string(),
  prompt: z.string(),
  dataset: z.string(),
  created: z.iso.datetime(),
  status,
  columns: z.array(
    z.object({
      name: z.string(),
      version: z.string(),
      model: z.string().nullable(),
      checksum: z.string(),
      body: z.string().optional(),
      section: z.string().optional(),
      parameters: parametersSchema.optional(),
    }),
  ),
});

const source = z.object({
  document: z.string(),
  index: z.string().optional(),
  title: z.string().optional(),
  page: z.int().optional(),
  url: z.string().optional(),
  passage: z.string().optional(),
  passage_html: z.string().optional(),
  start: z.int().optional(),
  end: z.int().optional(),
});

const answer = z.object({
  messages: messagesSchema,
  output: z.string().optional(),
  error: z.string().optional(),
  results: z.array(
    z.object({
      name: z.string(),
      verdict: z.enum(['pass', 'fail', 'unchecked']),
      reason: z.string(),
      score: z.number().optional(),
      check: z.string().optional(),
    }),
  ),
  skipped: z.array(z.string()).optional().describe('The checks that had nothing to look for in this row.'),
  ms: z.number().optional(),
  cost: z.number().nullish(),
  scripted: z.boolean().optional(),
  cached: z.boolean().optional(),
  tools: z
    .array(
      z.object({
        name: z.string(),
        arguments: z.json(),
        outcome: z.enum(['done', 'failed', 'declined', 'waiting', 'not_sent']),
      }),
    )
    .optional(),
  citations: z
    .array(z.object({ start: z.int(), end: z.int(), text: z.string(), sources: z.array(source) }))
    .optional(),
  status: z.string().optional(),
});

export const reviewSchema = z
  .enum(['pass', 'fail'])
  .describe("A person's verdict, which overrules the checks.");

export const cellSchema = answer.extend({
  repeats: z.array(answer).optional().describe('The answers after the first.'),
  review: reviewSchema.optional(),
});

export const runSchema = schemaOf<Run>()(
  runHead.extend({
    fields: z.array(z.string()),
    rows: z.array(values),
    cells: z
      .array(z.array(cellSchema.nullable()))
      .describe('By row, then column. A cell is null until it is done.'),
    notes: z.array(z.string()),
    terms: z
      .object({
        checks: z.array(assertionSchema),
        index: z.string().optional(),
        flow: z.string().optional(),
        repeats: z.int(),
      })
      .optional(),
  }),
);

export const runSummarySchema = schemaOf<RunSummary>()(
  runHead.extend({
    rows: z.int(),
    reviewed: z.boolean().optional(),
    scores: z.array(
      z.object({
        done: z.int(),
        pass: z.int(),
        fail: z.int(),
        unchecked: z.int(),
        ms: z.number().nullable(),
        cost: z.number().nullable(),
      }),
    ),
  }),
);

export type RunMessage =
  { type: 'start'; run: Run } | RunProgress | { type: 'end'; status: Run['status'] } | StreamFailure;

export const runMessageSchema = schemaOf<RunMessage>()(
  z.discriminatedUnion('type', [
    z.object({ type: z.literal('start'), run: runSchema }),
    z.object({ type: z.literal('delta'), row: z.int(), column: z.int(), text: z.string() }),
    z.object({ type: z.literal('retract'), row: z.int(), column: z.int() }),
    z.object({ type: z.literal('cell'), row: z.int(), column: z.int(), cell: cellSchema }),
    z.object({ type: z.literal('end'), status }),
    streamFailureSchema,
  ]),
);
