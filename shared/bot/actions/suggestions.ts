import { z } from 'zod';
import { field } from '../schema/fields';
import { defineAction } from './define';

export const suggestionActions = {
  did_you_mean: defineAction({
    group: 'flow',
    label: 'Did you mean',
    description: "Offers the likeliest intents as buttons. A click runs that intent's block or story.",
    schema: z.strictObject({
      otherwise: field
        .actions('Otherwise', { help: 'When no intent is likely, or the visitor meant none of them.' })
        .default([]),
      text: field
        .template('Question', { placeholder: 'Did you mean one of these?', advanced: true })
        .optional(),
      none: field.template('Last button', { placeholder: 'Something else', advanced: true }).optional(),
      titles: field
        .labelled('Titles by intent', z.record(z.string(), field.template('Title')), {
          help: "By default, the intent's first short example. An empty title leaves the intent out.",
          advanced: true,
        })
        .default({}),
      min_confidence: field
        .labelled('Least confidence', z.number().min(0).max(1), { advanced: true })
        .default(0.1),
    }),
    summarize: () => 'Did you mean …?',
  }),
};
