import { z } from 'zod';
import { describeCondition } from '../conditions/words';
import { type Channel, channelNames, channels } from '../platforms/table';
import { field } from '../schema/fields';
import { defineAction } from './define';
import { bareAction } from './flow';
import { rowFields } from './rows';

const variant = (channel: Channel) =>
  field.actions(`On ${channel === 'web' ? 'the web' : channelNames[channel]}`).optional();
const variants = Object.fromEntries(channels.map((channel) => [channel, variant(channel)])) as Record<
  Channel,
  ReturnType<typeof variant>
>;

export const logicActions = {
  set: defineAction({
    group: 'logic',
    label: 'Set a variable',
    description: 'Stores values for the rest of the conversation, read as vars.name.',
    schema: z.strictObject({ values: field.values('Variables', { widget: 'variable' }).default({}) }),
    short: 'values',
    shortOnly: true,
    summarize: ({ values }) => `Set ${Object.keys(values).join(', ')}`,
  }),
  if: defineAction({
    group: 'logic',
    label: 'If',
    description: 'Runs one list of actions or another.',
    schema: z.strictObject({
      test: field.condition('Condition', { placeholder: 'vars.visits > 3' }),
      // biome-ignore lint/suspicious/noThenProperty: the format's own key, and never a function
      then: field.actions('Then').default([]),
      else: field.actions('Otherwise').default([]),
    }),
    summarize: ({ test }) => `If ${describeCondition(test)}`,
  }),
  each: defineAction({
    group: 'logic',
    label: 'For each',
    description: 'Repeats actions for every item of a list.',
    schema: z.strictObject({
      in: field.labelled('List', z.union([z.string(), z.array(field.value('Item'))]), {
        widget: 'expression',
        placeholder: 'vars.basket',
      }),
      as: field.text('Call each item').default('item'),
      do: field.actions('Do').default([]),
    }),
    summarize: (options) => `For each ${options.as}`,
  }),
  lookup: defineAction({
    group: 'logic',
    label: 'Look up rows',
    description: 'Filters, sorts and limits the rows of a table in datasets/.',
    schema: z.strictObject({
      table: field.reference('Table', 'table'),
      ...rowFields(),
      first: field.flag('Store only the first row', { help: 'One row or null, not a list.' }).default(false),
      into: field.variable('Store in').default('rows'),
    }),
    short: 'table',
    summarize: ({ table }) => `Look up ${table}`,
  }),
  per_channel: defineAction({
    group: 'logic',
    label: 'Vary by channel',
    description: 'Runs only the list for the channel that the person is on.',
    schema: z.strictObject({ ...variants, otherwise: field.actions('Anywhere else').optional() }),
    summarize: (options) => `Vary for ${Object.keys(options).join(', ') || 'each channel'}`,
  }),
  reply: defineAction({
    group: 'reply',
    label: 'Go on to a card',
    description: 'Runs the steps of another card, which is a reply script in replies/.',
    schema: z.strictObject({
      script: field.reference('Card', 'script'),
      with: field.values('With', { help: 'Read in the script by name, or as params.' }).optional(),
    }),
    short: 'script',
    summarize: ({ script }) => `Reply with ${script}`,
  }),
  parallel: defineAction({
    group: 'logic',
    label: 'At the same time',
    description: 'Starts independent actions together and waits for all. Their replies keep this order.',
    schema: z.strictObject({ do: field.actions('Do').default([]) }),
    short: 'do',
    summarize: (options) => `${options.do.length} at the same time`,
  }),
  gap: defineAction({
    group: 'imported',
    label: 'Still to build',
    description: 'Marks a step that is missing, such as one that an import could not bring over.',
    schema: z.strictObject({
      what: field.text('What is missing').default(''),
      why: field.text('Why, and what to do', { multiline: true }).optional(),
      original: field.text('How it was written', { multiline: true, advanced: true }).optional(),
      say: field
        .template('Tell the visitor', { placeholder: 'By default, that this step cannot be done' })
        .optional(),
      quiet: field.flag('Tell the visitor nothing').default(false),
      stop: field
        .flag('Run nothing after it', { help: 'For steps that would claim it was done.' })
        .default(false),
    }),
    short: 'what',
    summarize: ({ what }) => `Missing: ${what}`,
  }),
  flush: bareAction('logic', 'Send now', 'Sends the replies so far, before slow work starts.'),
};
