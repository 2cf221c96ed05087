import { eventFields } from '@repartee/shared/bot/event';
import { menuSchema } from '@repartee/shared/bot/schema/menu';
import { widgetSchema } from '@repartee/shared/bot/schema/widget';
import type {
  BotLook,
  ChatResponse,
  FollowMessage,
  Tokens,
  Transcript,
  TurnMessage,
} from '@repartee/shared/chat-api/wire';
import { chatStatuses } from '@repartee/shared/dialogue/handoff';
import { z } from 'zod';
import { streamFailureSchema } from '../../core/http/event-stream';
import { schemaOf } from '../../core/http/schema-of';
import { replySchema } from './reply-schema';

// These schemas only describe the responses for OpenAPI, and validate nothing.

const status = z.enum(chatStatuses);
const replies = z.array(replySchema);
const message = z.object({
  ...eventFields.pick({
    text: true,
    payload: true,
    attachment: true,
    location: true,
    deep_link: true,
    open: true,
    locale: true,
  }).shape,
  id: z.string().optional(),
  title: z.string().optional().describe('Of the button whose `payload` this is.'),
});

export const tokenHeader = z.object({ 'Repartee-Conversation': z.string() });

export const tokensSchema = schemaOf<Tokens>()(
  z.object({ conversation: z.string(), person: z.string().optional() }),
);

export const uploadedSchema = z.object({ attachment: eventFields.shape.attachment.unwrap() });

export const responseSchema = schemaOf<ChatResponse>()(
  tokensSchema.extend({ replies, position: z.int(), status }),
);

export const turnMessageSchema = schemaOf<TurnMessage>()(
  z.discriminatedUnion('type', [
    tokensSchema.extend({ type: z.literal('accepted'), position: z.int() }),
    z.object({ type: z.literal('typing') }),
    z.object({
      type: z.literal('delta'),
      text: z.string(),
      html_patch: z
        .object({ keep: z.int(), add: z.string() })
        .optional()
        .describe('Keep the first `keep` UTF-16 units of the HTML so far, and put `add` after them.'),
    }),
    z.object({ type: z.literal('retract') }),
    z.object({ type: z.literal('reply'), reply: replySchema }),
    responseSchema.extend({ type: z.literal('done') }),
    streamFailureSchema,
  ]),
);

export const transcriptSchema = schemaOf<Transcript>()(
  z.object({
    entries: z.array(
      z.object({
        position: z.int(),
        time: z.iso.datetime(),
        message: message.optional(),
        replies,
        from: z.literal('human').optional(),
        name: z.string().optional(),
        status: status.optional(),
        stopped: z.literal(true).optional(),
        rating: z.enum(['up', 'down']).optional(),
      }),
    ),
    position: z.int(),
    more: z.boolean(),
    pending: z.array(z.object({ position: z.int(), message })),
    status,
  }),
);

export const followMessageSchema = schemaOf<FollowMessage>()(
  z.discriminatedUnion('type', [
    transcriptSchema.extend({ type: z.literal('transcript') }),
    streamFailureSchema,
  ]),
);

export const lookSchema = schemaOf<BotLook>()(
  z.object({
    name: z.string(),
    language: z.string(),
    widget: widgetSchema,
    menu: menuSchema,
    menu_items: z.record(z.string(), menuSchema.shape.items).optional(),
    message_length: z.int(),
    welcome: z.boolean(),
  }),
);
