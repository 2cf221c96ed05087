import { z } from 'zod';
import { field } from './fields';

const entrySchema = z.strictObject({
  source: field.template('Text', { help: "As the bot's own language had it when it was translated." }),
  text: field.template('Translation'),
  at: field
    .text('Where it stood', { help: 'By this it is found again when the text is changed.' })
    .optional(),
  draft: field.flag('Drafted by a model, and not yet read').optional(),
});

export const translationsSchema = z.strictObject({
  texts: field.labelled('Texts', z.array(entrySchema)).default([]),
});

export type TranslationEntry = z.output<typeof entrySchema>;
