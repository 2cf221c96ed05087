import { z } from 'zod';
import type { Reply } from '../../bot/reply';
import { isRecord } from '../../json';

/** What a scheduled message sends: replies that are ready, or a script or payload that runs when it falls due. */
const content = z.union([
  z.object({
    replies: z.array(z.custom<Reply>((reply) => isRecord(reply) && typeof reply.text === 'string')),
    /** The titles that may be typed once the replies have been seen. */
    offers: z.record(z.string(), z.string()).optional(),
  }),
  z.object({ script: z.string(), with: z.record(z.string(), z.json()).optional() }),
  z.object({ payload: z.string() }),
]);

/** Times are milliseconds since 1970, on the conversation's clock. */
export const scheduledSchema = z.object({
  id: z.string(),
  time: z.number(),
  tag: z.string().nullable(),
  /** Whether it goes out even while the person is writing. */
  interrupt: z.boolean(),
  content,
});

export const runningSequenceSchema = z.object({
  name: z.string(),
  startedAt: z.number(),
  /** The step that fired last, described so that its place can be found in a changed sequence. */
  last: z.object({ after: z.number(), nth: z.number(), hash: z.number() }).nullable(),
});

export type Scheduled = z.infer<typeof scheduledSchema>;
export type RunningSequence = z.infer<typeof runningSequenceSchema>;

/** Whether a message is scheduled or a sequence is running. */
export function isTiming(state: {
  scheduled: Scheduled[];
  sequences: Record<string, RunningSequence>;
}): boolean {
  return state.scheduled.length > 0 || Object.keys(state.sequences).length > 0;
}
