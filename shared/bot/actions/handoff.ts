import { z } from 'zod';
import { field } from '../schema/fields';
import { defineAction } from './define';

export const DEFAULT_TIMEOUT_MINUTES = 30;
const MINUTES_IN_30_DAYS = 43_200;

export const handoffActions = {
  handoff: defineAction({
    group: 'flow',
    label: 'Hand over to a person',
    description: 'Pauses the bot after this turn, until someone answers in the Inbox and hands back.',
    schema: z.strictObject({
      message: field.template('Message', { help: 'Sent to the visitor.', multiline: true }).optional(),
      reason: field.internal('Reason', { help: 'Shown in the Inbox, and never to the visitor.' }).optional(),
      timeout_minutes: field
        .labelled('Minutes to wait', z.number().positive().max(MINUTES_IN_30_DAYS), {
          help: 'If nobody has come by then, the bot carries on.',
        })
        .default(DEFAULT_TIMEOUT_MINUTES),
      on_timeout: field
        .actions('When nobody comes', { help: 'Without this, the bot says so.', advanced: true })
        .optional(),
    }),
    short: 'reason',
    summarize: ({ reason }) => (reason ? `Hand over to a person: ${reason}` : 'Hand over to a person'),
  }),
};
