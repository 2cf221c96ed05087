import { z } from 'zod';
import { field } from '../schema/fields';
import { defineAction } from './define';

export const actionServerActions = {
  custom_action: defineAction({
    group: 'imported',
    answersMessage: true,
    label: 'Run a custom action',
    description: 'Calls the Rasa action server of action-server.yaml, and does what it answers.',
    schema: z.strictObject({
      name: field.text('Action', { placeholder: 'action_check_balance' }),
      optional: field
        .flag('Go on in silence if it fails', { help: 'Otherwise the visitor is told, and the steps end.' })
        .default(false),
      on_error: field
        .actions('If it fails', { help: 'These can read error.message.', advanced: true })
        .optional(),
    }),
    short: 'name',
    summarize: ({ name }) => `Run ${name}`,
  }),
};
