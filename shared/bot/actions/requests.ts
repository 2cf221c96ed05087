import { z } from 'zod';
import { field } from '../schema/fields';
import { defineAction } from './define';
import { optionalText, pictureField, textField } from './replies';

const request = (label: string, description: string) =>
  defineAction({
    group: 'request',
    label,
    description,
    schema: z.strictObject({ text: textField.default(''), button: optionalText('Button') }),
    short: 'text',
    summarize: ({ text }) => text || label,
  });

export const requestActions = {
  location_request: request('Ask for a location', 'Offers a button that shares where the person is.'),
  contact_request: request('Ask for a contact', "Offers a button that shares the person's phone number."),
  recurring_notification_request: defineAction({
    group: 'request',
    label: 'Ask to send notifications',
    description: "Messenger's opt-in to recurring notifications.",
    schema: z.strictObject({
      title: field.template('Title'),
      payload: field.template('Payload', { widget: 'payload' }).default(''),
      image: pictureField(),
      frequency: field.labelled('Frequency', z.enum(['daily', 'weekly', 'monthly'])).optional(),
      reoptin: field.flag('Ask again when it expires', { advanced: true }).optional(),
      timezone: field.internal('Time zone', { advanced: true }).optional(),
    }),
    short: 'title',
    summarize: ({ title }) => `Opt-in: ${title}`,
  }),
  whatsapp_template: defineAction({
    group: 'request',
    label: 'WhatsApp template',
    description: 'Sends a message template that Meta has approved.',
    schema: z.strictObject({
      name: field.internal('Template name'),
      language: field.internal('Language').default('en_US'),
      components: field.value('Components').optional(),
    }),
    short: 'name',
    summarize: ({ name }) => `WhatsApp template ${name}`,
  }),
  raw: defineAction({
    group: 'request',
    label: 'Raw message',
    description: "Sends a body in the channel's own format.",
    schema: z.strictObject({ body: field.values('Body').default({}) }),
    short: 'body',
    shortOnly: true,
    summarize: () => 'Raw message',
  }),
  to_group: defineAction({
    group: 'request',
    label: 'Tell the group',
    description: 'Sends these replies to the group chat, not to the person who acted.',
    schema: z.strictObject({ do: field.actions('Do').default([]) }),
    short: 'do',
    summarize: () => 'Tell the group',
  }),
};
