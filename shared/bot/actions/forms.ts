import { z } from 'zod';
import { listed } from '../../text/wording';
import { field } from '../schema/fields';
import { type FormField, formSchema, questionSchema } from '../schema/form';
import { nameSchema } from '../schema/names';
import { defineAction } from './define';
import { bareAction } from './flow';

function summarize(fields: readonly FormField[]): string {
  const [first, second] = fields;
  if (!first) return 'No questions yet';
  if (!second && typeof first.ask === 'string' && first.ask) return first.ask;
  return `Ask for ${listed(fields.map(({ into }) => into))}`;
}

export const formActions = {
  form: defineAction({
    group: 'flow',
    answersMessage: true,
    label: 'Form',
    description: 'Asks one question or many, and stores the answers. The next step waits for them.',
    schema: formSchema,
    summarize: ({ fields }) => summarize(fields),
  }),
  question: defineAction({
    group: 'flow',
    answersMessage: true,
    label: 'Ask a separate question',
    description: 'One question that stays apart from the form before it, such as a follow-up.',
    schema: questionSchema,
    summarize: (question) => summarize([question]),
  }),
  pause_form: bareAction('imported', 'Pause the open form', 'Lets the blocks have the next message first.'),
  cancel_form: bareAction('flow', 'Cancel the open form', 'Ends it without a word, and without on_cancel.'),
  keep_result: defineAction({
    group: 'imported',
    label: 'Keep as a result',
    description: 'Keeps variables as one row in Results, for answers that come from separate questions.',
    schema: z.strictObject({
      name: field.labelled('Name', nameSchema).default('answers'),
      variables: field.labelled('Variables', z.array(field.text('Variable'))).default([]),
    }),
    summarize: ({ name }) => `Keep ${name} in Results`,
  }),
};
