import { z } from 'zod';
import { channels } from '../bot/platforms/table';
import { chatStatuses } from '../dialogue/handoff';

export const MAX_SEARCH_LENGTH = 200;

const moment = z.union([z.iso.date(), z.iso.datetime({ offset: true })], {
  error: 'Give a day such as 2030-01-07, or a time such as 2030-01-07T09:00:00Z.',
});
const flag = (description: string) => z.literal('1').describe(description);

/** As they stand in a URL. Those from `from` on must all hold for one turn. */
export const filtersSchema = z
  .object({
    q: z
      .string()
      .max(MAX_SEARCH_LENGTH)
      .describe('Words and "quoted phrases", in what was said or in names.'),
    status: z.enum(chatStatuses),
    channel: z.enum([...channels, 'openai']),
    person: z.string().describe("The visitor's user id."),
    from: moment.describe('A day in UTC, or a time.'),
    to: moment.describe('The last day, or the time before which.'),
    release: z.string().regex(/^\d{1,9}$/, "Give a release's number."),
    intent: z.string(),
    answer: z.string().describe('The status of an answer from documents.'),
    rating: z.enum(['up', 'down']),
    missed: flag('The bot missed a message.'),
    error: flag('A turn failed.'),
    nobody_came: flag('The wait for a person ran out.'),
    undelivered: flag('The platform did not take a reply.'),
  })
  .partial();

export type Filters = z.output<typeof filtersSchema>;
export type FilterName = keyof Filters;
