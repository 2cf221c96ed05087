import { z } from 'zod';
import { field } from '../schema/fields';
import { defineAction } from './define';

const valueSchema = z.strictObject({
  into: field.variable('Store in'),
  entity: field
    .text('Entity', { placeholder: 'city:origin', help: '"date" and "time" take their half of a datetime.' })
    .optional(),
  default: field.value('If the message has none').optional(),
  all: field.flag('A list of all its values', { advanced: true }).optional(),
  words_into: field.variable("Store the visitor's own words in", { advanced: true }).optional(),
  one_of: field.labelled('Only these values', z.array(z.string()), { advanced: true }).optional(),
  intents: field.labelled('Only with these intents', z.array(z.string()), { advanced: true }).optional(),
  not_intents: field.labelled('Not with these intents', z.array(z.string()), { advanced: true }).optional(),
});

export type ValueToRead = z.output<typeof valueSchema>;

export const topicActions = {
  topics: defineAction({
    group: 'imported',
    label: 'Open or close topics',
    description: 'A block with "during" is tried only while its topics are open.',
    schema: z.strictObject({
      open: field
        .labelled('For how many messages', z.record(z.string(), z.int().min(0)), {
          help: '0 closes a topic.',
        })
        .default({}),
      values: field.values('Values that they keep', { help: 'Read as topics.order.size.' }).optional(),
      close_others: field.flag('Close all other topics').default(false),
    }),
    summarize({ open, close_others }) {
      const changes = Object.entries(open).map(([name, turns]) => `${turns ? 'open' : 'close'} ${name}`);
      return `Topics: ${[...(close_others ? ['close all'] : []), ...changes].join(', ')}`;
    },
  }),
  read_values: defineAction({
    group: 'imported',
    label: 'Read values from the message',
    description: 'Gives each variable an entity of this message, or else its default, or else nothing.',
    schema: z.strictObject({
      values: field.labelled('Values', z.array(valueSchema)).default([]),
      update: field
        .flag('Change only what the message names', {
          help: 'For a step that runs at every message. Entities of earlier messages are forgotten.',
        })
        .default(false),
    }),
    short: 'values',
    summarize: ({ values }) => `Read ${values.map(({ into }) => into).join(', ') || 'no values'}`,
  }),
};
