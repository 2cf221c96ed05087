import { counted } from '../../text/wording';
import { formSchema, questionSchema } from '../schema/form';
import { defineAction } from './define';

export const formActions = {
  form: defineAction({
    group: 'flow',
    answersMessage: true,
    label: 'Form',
    description: 'Asks several questions and waits. The next action runs once all are answered.',
    schema: formSchema,
    summarize: ({ name, fields }) =>
      `${name ? `Form ${name}` : 'Form'}: ${fields.map(({ into }) => into).join(', ') || counted(0, 'question')}`,
  }),
  question: defineAction({
    group: 'flow',
    answersMessage: true,
    label: 'One question',
    description: 'Asks, waits for a good answer, and stores it. The next action runs then.',
    schema: questionSchema,
    summarize: ({ ask, into }) => (typeof ask === 'string' && ask) || `Ask for ${into}`,
  }),
};
