import type { ChatEvent } from '@repartee/shared/bot/event';
import { ReparteeError } from '@repartee/shared/errors';
import { z } from 'zod';

const MAX_NAME = 2000;

const part = z.looseObject({
  type: z.string(),
  text: z.string().optional(),
  image_url: z.union([z.string(), z.looseObject({ url: z.string() })]).optional(),
  file: z.looseObject({ filename: z.string().nullish() }).optional(),
});

const message = z.looseObject({
  role: z.enum(['system', 'developer', 'user', 'assistant', 'tool', 'function']),
  content: z.union([z.string(), z.array(part)]).nullish(),
});

/** Settings for sampling, tools and formats are let through and ignored, since clients send them unasked. */
export const completionSchema = z.looseObject({
  model: z.string().describe("The bot's id."),
  messages: z.array(message).min(1),
  stream: z.boolean().nullish(),
  stream_options: z.looseObject({ include_usage: z.boolean().nullish() }).nullish(),
  n: z.literal(1, 'A bot gives one answer at a time, so n must be 1.').nullish(),
  user: z.string().max(4000).nullish().describe("With an API key, the person's id."),
  safety_identifier: z.string().max(4000).nullish().describe('Taken as `user`, if that is left out.'),
});

export type CompletionRequest = z.infer<typeof completionSchema>;
type Content = z.infer<typeof message>['content'];

export type UserMessage = Pick<ChatEvent, 'text' | 'attachment'>;

/** A message of the user's, and all that the assistant said to it. */
export interface Exchange {
  said: UserMessage;
  answer: string;
}

export function textOf(content: Content): string {
  if (typeof content === 'string') return content;
  return (content ?? []).flatMap(({ text }) => text ?? []).join('\n');
}

/** The first image, file or sound. Its data is not kept, as on every channel. */
function attachmentOf(content: Content): UserMessage['attachment'] {
  for (const { type, image_url: image, file } of Array.isArray(content) ? content : []) {
    const url = typeof image === 'string' ? image : image?.url;
    if (url !== undefined)
      return { type: 'image', ...(/^https?:/i.test(url) && url.length <= MAX_NAME && { url }) };
    if (type === 'file') return { type: 'file', name: file?.filename?.slice(0, MAX_NAME) };
    if (type === 'input_audio') return { type: 'audio' };
  }
  return undefined;
}

function saidOf(content: Content): UserMessage {
  const [text, attachment] = [textOf(content), attachmentOf(content)];
  return attachment ? { attachment, ...(text && { text }) } : { text };
}

/** The bot has its own instructions and tools, so only the user's and the assistant's messages are read. */
export function readMessages({ messages }: CompletionRequest): { earlier: Exchange[]; said: UserMessage } {
  const exchanges: Exchange[] = [];
  for (const { role, content } of messages) {
    const last = exchanges.at(-1);
    if (role === 'user') exchanges.push({ said: saidOf(content), answer: '' });
    else if (role === 'assistant' && last) last.answer = `${last.answer}\n\n${textOf(content)}`.trim();
  }
  const last = exchanges.pop();
  if (last?.answer === '') return { earlier: exchanges, said: last.said };
  throw new ReparteeError('invalid_request', "messages: The last message must be the user's.");
}
