import type { ChatEvent } from '@repartee/shared/bot/event';
import { ReparteeError } from '@repartee/shared/errors';
import { estimateTokens } from '@repartee/shared/models/tokens';
import { z } from 'zod';

const MAX_NAME = 2000;

const file = z.looseObject({ filename: z.string().nullish(), file_data: z.string().nullish() });

/** Chat completions put a file's fields under `file`, and Responses in the part itself. */
const part = file.extend({
  type: z.string(),
  text: z.string().optional(),
  image_url: z.union([z.string(), z.looseObject({ url: z.string() })]).nullish(),
  file_url: z.string().nullish(),
  file: file.optional(),
});

const content = z.union([z.string(), z.array(part)]).nullish();
const role = z.enum(['system', 'developer', 'user', 'assistant', 'tool', 'function']);

/** Settings for sampling, tools and formats are let through and ignored, since clients send them unasked. */
const common = z.looseObject({
  model: z.string().describe("The bot's id."),
  stream: z.boolean().nullish(),
  user: z.string().max(4000).nullish().describe("With an API key, the person's id."),
  safety_identifier: z.string().max(4000).nullish().describe('Taken as `user`, if that is left out.'),
});

export const completionSchema = common.extend({
  messages: z.array(z.looseObject({ role, content })).min(1),
  stream_options: z.looseObject({ include_usage: z.boolean().nullish() }).nullish(),
  n: z.literal(1, 'A bot gives one answer at a time, so n must be 1.').nullish(),
});

const item = z.looseObject({
  type: z.string().nullish(),
  id: z.string().nullish(),
  role: role.optional(),
  content,
});

export const responseRequestSchema = common.extend({
  input: z.union([z.string(), z.array(item).min(1)]),
  previous_response_id: z.string().max(MAX_NAME).nullish().describe('The answer to go on from.'),
  conversation: z.null('There are no conversation objects here. Send previous_response_id.').optional(),
  background: z.literal(false, 'A bot answers at once, so background must be false.').nullish(),
});

export type CompletionRequest = z.infer<typeof completionSchema>;
export type ResponseRequest = z.infer<typeof responseRequestSchema>;
type Message = Pick<z.infer<typeof item>, 'role' | 'content'>;

export interface UserMessage extends Pick<ChatEvent, 'text' | 'attachment'> {
  /** The attachment's content, as a data URL or in bare base64. */
  data?: string;
}

/** A message of the user's, and all that the assistant said to it. */
export interface Exchange {
  said: UserMessage;
  answer: string;
}

/** A request of either format. */
export interface Asked {
  /** The id of the answer that comes before `earlier`, if the client sends only what is new. */
  previous?: string;
  earlier: Exchange[];
  said: UserMessage;
  /** The text of the system messages, by which some of a client's own prompts are known. */
  instructions: string;
  /** What the client calls the person. */
  label?: string;
  estimatedTokens: number;
}

function textOf({ content }: Message): string {
  if (typeof content === 'string') return content;
  return (content ?? []).flatMap(({ text }) => text ?? []).join('\n');
}

function located(address: string | null | undefined): { url?: string; data?: string } {
  if (!address) return {};
  if (!/^https?:/i.test(address)) return { data: address };
  return address.length <= MAX_NAME ? { url: address } : {};
}

/** The first image, file or sound. */
function attachmentOf({ content }: Message): Omit<UserMessage, 'text'> | undefined {
  for (const one of Array.isArray(content) ? content : []) {
    const { type, image_url: image } = one;
    if (image || type === 'input_image') {
      const { data, ...link } = located(typeof image === 'string' ? image : image?.url);
      return { attachment: { type: 'image', ...link }, data };
    }
    if (type === 'file' || type === 'input_file') {
      const { filename, file_data } = one.file ?? one;
      const { data, ...link } = located(file_data ?? one.file_url);
      return { attachment: { type: 'file', name: filename?.slice(0, MAX_NAME), ...link }, data };
    }
    if (type === 'input_audio') return { attachment: { type: 'audio' } };
  }
  return undefined;
}

function saidOf(message: Message): UserMessage {
  const [text, attached] = [textOf(message), attachmentOf(message)];
  return attached ? { ...attached, ...(text && { text }) } : { text };
}

/** The bot has its own instructions and tools, so only the user's and the assistant's messages reach it. */
function read(request: z.infer<typeof common>, field: string, messages: Message[]): Asked {
  const earlier: Exchange[] = [];
  for (const message of messages) {
    const last = earlier.at(-1);
    if (message.role === 'user') earlier.push({ said: saidOf(message), answer: '' });
    else if (message.role === 'assistant' && last)
      last.answer = `${last.answer}\n\n${textOf(message)}`.trim();
  }
  const last = earlier.pop();
  if (last?.answer !== '')
    throw new ReparteeError('invalid_request', `${field}: The last message must be the user's.`);
  return {
    earlier,
    said: last.said,
    instructions: messages
      .filter(({ role }) => role === 'system')
      .map(textOf)
      .join('\n'),
    label: request.user || request.safety_identifier || undefined,
    estimatedTokens: messages.reduce((sum, message) => sum + estimateTokens(textOf(message)), 0),
  };
}

export function readCompletionRequest(request: CompletionRequest): Asked {
  return read(request, 'messages', request.messages);
}

export function readResponseRequest(request: ResponseRequest): Asked {
  const { input, previous_response_id: named } = request;
  const items: z.infer<typeof item>[] =
    typeof input === 'string' ? [{ role: 'user', content: input }] : input;
  // The AI SDK sends an earlier answer as its id alone, which stands for all that came before it too.
  const at = items.findLastIndex(
    ({ type, id, role }) => id && !role && (type ?? 'item_reference') === 'item_reference',
  );
  // A response and its message have the same id, but for the prefix.
  const previous = (items[at]?.id ?? named)?.replace(/^(resp|msg)_/, '');
  return { ...read(request, 'input', items.slice(at + 1)), previous: previous || undefined };
}
