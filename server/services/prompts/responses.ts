import type { PromptDescription, PromptSummary } from '@repartee/shared/prompts/describe';
import { ROLES } from '@repartee/shared/prompts/messages';
import { parametersSchema } from '@repartee/shared/prompts/parameters';
import type { Passage } from '@repartee/shared/prompts/passages';
import { SYNTAXES } from '@repartee/shared/templates/template';
import { z } from 'zod';
import { schemaOf } from '../../core/http/schema-of';
import type { SheetTable } from '../knowledge/documents/spreadsheet-table';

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
