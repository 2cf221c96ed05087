import { z } from 'zod';
import { field } from '../schema/fields';
import { defineAction } from './define';

export const webhookActions = {
  webhook: defineAction({
    group: 'imported',
    label: 'Call the Dialogflow webhook',
    description: "Calls the address in webhook.yaml in Dialogflow's format, and sends what it answers.",
    schema: z.strictObject({
      intent: field.text("The intent's name there").default(''),
      action: field.text("The action's name there").optional(),
      parameters: field.values('Parameters').optional(),
      otherwise: field.actions('If it fails or has no message').default([]),
    }),
    short: 'intent',
    summarize: ({ intent }) => `Webhook for ${intent}`,
  }),
};
