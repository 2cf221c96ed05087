import { z } from 'zod';
import { field } from '../schema/fields';
import { defineAction } from './define';

const advanced = true;
const category = field.reference('Category', 'category');
const help = 'Can read the near matches as similar, each with its text and percent.';

export const memoryActions = {
  remember: defineAction({
    group: 'memory',
    label: 'Remember',
    description: 'Keeps a fact about this person for later conversations.',
    schema: z.strictObject({
      category,
      text: field.internal('Text'),
      contexts: field.oneOrMany('Where it came up', field.internal('Context'), { advanced }).optional(),
      force: field.flag('Add it even if it is like another item', { advanced }).default(false),
      on_saved: field.actions('Once it is kept', { advanced }).optional(),
      on_similar: field.actions('When it is like another item', { help, advanced }).optional(),
      on_full: field
        .actions('When the category is full', { help: 'Without this, the turn fails.', advanced })
        .optional(),
    }),
    summarize: (options) => `Remember in ${options.category}: ${options.text}`,
  }),
  forget: defineAction({
    group: 'memory',
    label: 'Forget',
    description: 'Removes one fact about this person, or a whole category.',
    schema: z.strictObject({
      category,
      text: field.internal('Text', { help: 'With none, the whole category is forgotten.' }).optional(),
      on_missing: field.actions('When there is no such item', { help, advanced }).optional(),
    }),
    short: 'category',
    summarize: (options) => `Forget ${options.text ?? 'everything'} in ${options.category}`,
  }),
};
