import { z } from 'zod';
import { field } from '../schema/fields';

/** Lets one button, row or card stand for as many as a list has items. */
export const repeatFields = {
  each: field.expression('Repeat for each of', { placeholder: 'vars.rows', advanced: true }).optional(),
  as: field.text('Call each item', { advanced: true }).default('item'),
};

export const choiceSchema = z.strictObject({
  title: field.template('Title'),
  reply: field
    .reference('Leads to', 'script', {
      help: 'The card that a tap runs, in place of a payload.',
      advanced: true,
    })
    .optional(),
  payload: field
    .template('Payload', {
      widget: 'payload',
      help: 'An action, or context/action. Without one, the title is sent.',
    })
    .optional(),
  params: field
    .values('Parameters', { help: 'Read as params when it is clicked.', advanced: true })
    .optional(),
  url: field.internal('Opens a link', { advanced: true }).optional(),
  ...repeatFields,
});

export type ChoiceOptions = z.output<typeof choiceSchema>;

export const choicesField = (label: string, advanced = false) =>
  field.labelled(label, z.array(choiceSchema), { advanced }).default([]);

export const typedField = field
  .flag('Typing a title counts as a click', { help: 'Overrides the bot setting.', advanced: true })
  .optional();
