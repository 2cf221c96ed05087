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
});

export type ValueToRead = z.output<typeof valueSchema>;

export const topicActions = {
  topics: defineAction({
    group: 'flow',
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
    group: 'logic',
    label: 'Read values from the message',
    description: 'Gives each variable an entity of this message, or else its default, or else nothing.',
    schema: z.strictObject({ values: field.labelled('Values', z.array(valueSchema)).default([]) }),
    short: 'values',
    summarize: ({ values }) => `Read ${values.map(({ into }) => into).join(', ')}`,
  }),
};
