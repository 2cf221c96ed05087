import { z } from 'zod';
import { channels } from './platforms/table';

export const MAX_MESSAGE_LENGTH = 32_000;

const pinnedEntity = z.object({
  type: z.string().optional(),
  role: z.string().nullish(),
  value: z.json(),
  start: z.int().optional(),
  end: z.int().optional(),
});

/** Stands in for the classifier, in the simulator and in tests. Entities are a list, or values by `type`, `role` or `type:role`; left out beside an intent, they are read from the text. */
const pinnedUnderstanding = z.strictObject({
  intent: z.string().nullish(),
  confidence: z.number().min(0).max(1).optional(),
  entities: z.union([z.array(pinnedEntity), z.record(z.string(), z.json())]).optional(),
});

export const eventFields = z.strictObject({
  text: z
    .string()
    .max(MAX_MESSAGE_LENGTH, `A message may hold at most ${MAX_MESSAGE_LENGTH} characters.`)
    .optional(),
  payload: z.string().max(MAX_MESSAGE_LENGTH).optional(),
  attachment: z
    .strictObject({ type: z.string(), url: z.string().optional(), name: z.string().optional() })
    .optional(),
  location: z
    .strictObject({ latitude: z.number().min(-90).max(90), longitude: z.number().min(-180).max(180) })
    .optional(),
  deep_link: z.string().optional(),
  /** The person has opened the chat, which runs the bot's welcome. */
  open: z.literal(true).optional(),
  membership: z.enum(['new', 'drop']).optional(),
  recurring_notification: z.enum(['granted', 'removed']).optional(),
  /** What the platform said of the chat (membership) or of the opt-in; the block captures it. */
  details: z.record(z.string(), z.json()).optional(),
  wait: z.number().nonnegative().max(1e10).optional(),
  /** An id, or a profile such as `{ first_name: "Ada" }`. */
  user: z.union([z.string(), z.record(z.string(), z.json())], 'Give an id as text, or a profile.').optional(),
  channel: z.enum(channels).optional(),
  locale: z.string().optional(),
  nlu: pinnedUnderstanding.optional(),
});

export const eventKinds = [
  'text',
  'payload',
  'attachment',
  'location',
  'deep_link',
  'open',
  'membership',
  'recurring_notification',
  'wait',
] as const;

export const eventSchema = eventFields.refine(
  (event) => eventKinds.some((kind) => event[kind] !== undefined),
  `An event needs one of: ${eventKinds.join(', ')}.`,
);

export type ChatEvent = z.infer<typeof eventSchema>;
export type PinnedUnderstanding = z.infer<typeof pinnedUnderstanding>;

export function isOnlyOpening({ open, ...rest }: ChatEvent): boolean {
  return open === true && isOnlyWaiting({ ...rest, wait: 0 });
}

export function isOnlyWaiting({ wait, user, channel, locale, ...content }: ChatEvent): boolean {
  return wait !== undefined && Object.values(content).every((value) => value === undefined);
}
