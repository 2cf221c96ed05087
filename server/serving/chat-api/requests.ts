import { eventFields } from '@repartee/shared/bot/event';
import type { ChatRequest, RatingRequest, StartRequest } from '@repartee/shared/chat-api/wire';
import { z } from 'zod';
import { TOKEN_SHAPE } from './tokens';

const { text, payload, location, open, user } = eventFields.shape;
const short = z.string().max(2000);

/** Clients often spell "none yet" as null. */
const orAbsent = <Schema extends z.ZodType>(schema: Schema) =>
  schema.nullish().transform((value) => value ?? undefined);

export const startSchema = z.strictObject({
  person: orAbsent(z.string().regex(TOKEN_SHAPE, 'This is not a token that the server gave.')).describe(
    'The token from an earlier conversation of the same person.',
  ),
  user: user.describe("A token signed by the site; or, with an API key, the person's id or profile."),
}) satisfies z.ZodType<StartRequest>;

const CONTENT = ['text', 'payload', 'attachment', 'location', 'deep_link', 'open'] as const;

export const chatSchema = startSchema
  .extend({
    conversation: orAbsent(z.string()).describe('Left out, a conversation starts.'),
    id: z.string().min(1).max(100).optional().describe('Sent again, it gets the first answer.'),
    text,
    payload,
    attachment: z
      .strictObject({ type: z.string().max(100), url: short.optional(), name: short.optional() })
      .optional(),
    location,
    deep_link: short.optional(),
    open: open.describe('Runs the welcome, if the bot has one and the conversation has not begun.'),
    locale: z.string().max(100).optional(),
  })
  .refine(
    (request) => CONTENT.some((name) => request[name] !== undefined),
    `A message needs one of: ${CONTENT.join(', ')}.`,
  ) satisfies z.ZodType<ChatRequest>;

export const ratingSchema = z.strictObject({
  position: z.int().positive(),
  rating: z.enum(['up', 'down']).nullable(),
}) satisfies z.ZodType<RatingRequest>;

export const uploadSchema = z.object({ name: short.min(1).describe("The file's name, with its ending.") });

export const pageSchema = z.object({
  after: z.coerce.number().int().nonnegative().default(0).describe('The last position that the client has.'),
});
