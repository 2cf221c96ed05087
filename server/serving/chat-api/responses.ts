import type {
  BotLook,
  ChatResponse,
  PublicReply,
  Transcript,
  VisitorMessage,
} from '@repartee/shared/chat-api/wire';
import { chatStatuses } from '@repartee/shared/dialogue/handoff';
import { z } from 'zod';

// For the OpenAPI description alone.

const status = z.enum(chatStatuses);
const replies = z.array(
  z.custom<PublicReply>().describe('Has a `type`, a `text`, and the fields of its type.'),
);
const message = z
  .custom<VisitorMessage>()
  .describe("What the visitor sent, with a clicked button's `title`.");

export const tokenHeader = z.object({ 'Repartee-Conversation': z.string() });

export const tokensSchema = z.object({ conversation: z.string(), person: z.string().optional() });

export const responseSchema: z.ZodType<ChatResponse> = tokensSchema.extend({
  replies,
  position: z.int(),
  status,
});

export const transcriptSchema: z.ZodType<Transcript> = z.object({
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
});

export const lookSchema: z.ZodType<BotLook> = z.object({
  name: z.string(),
  language: z.string(),
  widget: z.custom<BotLook['widget']>(),
  menu: z.custom<BotLook['menu']>(),
  message_length: z.int(),
});
