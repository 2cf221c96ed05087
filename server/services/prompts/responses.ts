import type { PromptDescription, PromptSummary } from '@repartee/shared/prompts/describe';
import { ROLES } from '@repartee/shared/prompts/messages';
import { parametersSchema } from '@repartee/shared/prompts/parameters';
import type { Passage } from '@repartee/shared/prompts/passages';
import { SYNTAXES } from '@repartee/shared/templates/template';
import type { Run, RunProgress } from '@repartee/shared/testing/prompt-eval/run';
import { z } from 'zod';
import { type StreamFailure, streamFailureSchema } from '../../core/http/event-stream';
import { schemaOf } from '../../core/http/schema-of';
import type { SheetTable } from '../knowledge/documents/spreadsheet-table';
import type { RunSummary } from './run-store';

const texts = z.array(z.string());
const rows = z.array(z.record(z.string(), z.json()));

export const messagesSchema = z.array(z.object({ role: z.enum(ROLES), content: z.string() }));

export const promptSummarySchema = schemaOf<PromptSummary>()(
  z.object({
    name: z.string(),
    versions: texts.describe('Newest first.'),
    draft: z.boolean(),
    labels: z
      .record(z.string(), z.union([z.string(), z.record(z.string(), z.number())]))
      .describe('Each label names a version, or gives the weights of a split.'),
  }),
);

export const promptSchema = schemaOf<PromptDescription>()(
  z.object({
    name: z.string(),
    version: z.string(),
    labels: texts,
    description: z.string().optional(),
    author: z.string().optional(),
    created: z.string().optional(),
    tags: texts,
    model: z.string().optional(),
    ...parametersSchema.shape,
    changelog: texts,
    syntax: z.enum(SYNTAXES),
    template: z.string().describe('The body, not rendered.'),
    variables: texts,
    flags: z.array(z.object({ name: z.string(), values: texts.optional() })),
    includes: texts,
  }),
);

export const passageSchema = schemaOf<Passage>()(
  z.object({ text: z.string(), title: z.string().optional(), date: z.string().optional() }),
);

export const tableSchema = schemaOf<SheetTable>()(
  z.object({
    columns: texts,
    rows,
    lines: z.array(z.int()),
    warnings: texts,
    sheet: z.string().optional(),
    sheets: texts.optional(),
  }),
);

const status = z.enum(['running', 'finished', 'cancelled']);

const runHead = z.object({
  id: z.string(),
  prompt: z.string(),
  dataset: z.string(),
  created: z.iso.datetime(),
  status,
  columns: z.array(
    z.object({ name: z.string(), version: z.string(), model: z.string().nullable(), checksum: z.string() }),
  ),
});

const cell = z.object({
  messages: messagesSchema,
  output: z.string().optional(),
  error: z.string().optional(),
  results: z.array(
    z.object({
      name: z.string(),
      verdict: z.enum(['pass', 'fail', 'unchecked']),
      reason: z.string(),
      score: z.number().optional(),
    }),
  ),
  ms: z.number().optional(),
  cost: z.number().nullish(),
  scripted: z.boolean().optional(),
});

export const runSchema = schemaOf<Run>()(
  runHead.extend({
    fields: texts,
    rows,
    cells: z
      .array(z.array(cell.nullable()))
      .describe('By row, then column. A cell is null until it is done.'),
    notes: texts,
  }),
);

export const runSummarySchema = schemaOf<RunSummary>()(
  runHead.extend({
    rows: z.int(),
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
    z.object({ type: z.literal('cell'), row: z.int(), column: z.int(), cell }),
    z.object({ type: z.literal('end'), status }),
    streamFailureSchema,
  ]),
);
