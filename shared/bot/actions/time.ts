import { z } from 'zod';
import { describeDuration, readDuration } from '../../text/duration';
import { field } from '../schema/fields';
import { defineAction } from './define';

const time = field.labelled('When', z.union([z.number(), z.string()]), {
  widget: 'time',
  placeholder: '20 min',
  help: 'A span such as 3 h or 2 days, a time of day, or a date and time.',
});

function describeTime(value: number | string): string {
  const seconds = readDuration(value);
  return seconds === undefined ? `at ${value}` : `in ${describeDuration(seconds)}`;
}

export const timeActions = {
  scheduled: defineAction({
    group: 'time',
    label: 'Send later',
    description: 'Holds back every reply so far, and sends them at a later time.',
    schema: z.strictObject({
      time,
      tag: field
        .internal('Tag', { help: 'A name by which to cancel, move or look up the message.' })
        .optional(),
      interrupt: field
        .flag('Send it even while the person is writing', {
          help: 'Otherwise it waits until they have been silent for a while.',
        })
        .default(false),
    }),
    short: 'time',
    summarize: (options) => `Send the replies so far ${describeTime(options.time)}`,
  }),
  reschedule: defineAction({
    group: 'time',
    label: 'Move a scheduled message',
    description: 'Gives the scheduled messages with a tag a new time.',
    schema: z.strictObject({ tag: field.internal('Tag'), time }),
    summarize: (options) => `Send ${options.tag} ${describeTime(options.time)} instead`,
  }),
  cancel_scheduled: defineAction({
    group: 'time',
    label: 'Cancel scheduled messages',
    description: 'Drops the messages with a tag, or all of them, before they are sent.',
    schema: z.strictObject({
      tag: field.internal('Tag', { help: 'With none, all are cancelled.' }).optional(),
    }),
    short: 'tag',
    summarize: ({ tag }) => `Cancel ${tag ?? 'all scheduled messages'}`,
  }),
  start_sequence: defineAction({
    group: 'time',
    label: 'Start a sequence',
    description: 'Starts timed steps, in place of any other sequence of the same context.',
    schema: z.strictObject({ sequence: field.reference('Sequence', 'sequence') }),
    short: 'sequence',
    summarize: ({ sequence }) => `Start the sequence ${sequence}`,
  }),
  stop_sequence: defineAction({
    group: 'time',
    label: 'Stop a sequence',
    description: 'Ends a running sequence before its remaining steps.',
    schema: z.strictObject({
      sequence: field
        .reference('Sequence', 'sequence', { help: 'With none, whichever is running in this context.' })
        .optional(),
    }),
    short: 'sequence',
    summarize: ({ sequence }) => `Stop the sequence ${sequence ?? ''}`.trim(),
  }),
};
