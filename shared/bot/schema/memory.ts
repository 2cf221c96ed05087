import { z } from 'zod';
import { field } from './fields';

const DEFAULT_LIMIT = 100;
const MAX_LIMIT = 1000;

/** With no "_" in front, where tomldiary keeps its own keys. */
const categoryName = z
  .string()
  .regex(/^\p{L}[\p{L}\p{M}\p{N}_-]{0,79}$/u, 'Start with a letter, and use letters, digits, "_" and "-".');

const categorySchema = z.strictObject({
  description: field.text('Description', { placeholder: 'What belongs here' }).default(''),
  limit: field.labelled('Most items for one person', z.int().min(1).max(MAX_LIMIT)).default(DEFAULT_LIMIT),
});

export const memorySettingsSchema = z.strictObject({
  categories: field.labelled('Categories', z.record(categoryName, categorySchema)).default({}),
  learn: field
    .flag('Let a model update memory after each turn', { help: 'Only when the bot has a model.' })
    .default(true),
  model: field.reference('Model', 'model', { advanced: true }).optional(),
});

export type MemorySettings = z.output<typeof memorySettingsSchema>;
export type Categories = MemorySettings['categories'];

export function hasCategories({ categories }: MemorySettings): boolean {
  return Object.keys(categories).length > 0;
}
