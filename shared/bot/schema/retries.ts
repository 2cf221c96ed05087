import { z } from 'zod';
import { field } from './fields';

export const retrySettingsSchema = z.strictObject({
  samples: field.labelled('Samples per round', z.int().min(1).max(10)).default(1),
  max_retries: field.labelled('Most retries', z.int().min(0).max(100)).default(10),
  max_calls: field.labelled('Most calls', z.int().min(1).max(999), { help: 'Judges count too.' }).default(99),
  delay: field.labelled('Seconds between rounds', z.number().min(0).max(60)).default(0),
  feedback: field
    .labelled('Send feedback', z.enum(['new_message', 'in_place']), {
      help: 'After the failed answer, or added to the question with that answer left out.',
    })
    .default('new_message'),
  search: field.labelled('Pick the attempt to go on from by', z.enum(['uct', 'thompson'])).default('uct'),
  when_spent: field
    .labelled('When no attempt passes', z.enum(['fail', 'continue']), {
      help: 'Continue goes on with the attempt that passed most checks.',
    })
    .default('fail'),
});

export type RetrySettings = z.output<typeof retrySettingsSchema>;
