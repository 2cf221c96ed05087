import { randomUUID } from 'node:crypto';
import { eventFields } from '@repartee/shared/bot/event';
import { channels } from '@repartee/shared/bot/platforms/table';
import type { Reply } from '@repartee/shared/bot/reply';
import { ReparteeError } from '@repartee/shared/errors';
import { z } from 'zod';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { failureSchema } from '../../core/http/router';
import type { Workspace } from '../../core/workspace/workspace';
import { publishedBot } from '../../services/releases/published';
import { stateOf } from '../../services/turns/stored-state';
import { chatOf } from '../chat-api/tokens';
import { chatQueueOf } from '../queue/chat-queue';
import { requireChat } from '../queue/chats';
import type { AppliedInput } from '../queue/commit';
import type { SendInput } from '../queue/inputs';
import { ownDedupe } from './dedupe';

const name = z.string().min(1).max(100);

const recipientFields = {
  conversation: z.string().optional().describe("A conversation's token from the Chat API."),
  person: z.string().optional().describe("A person's `user.id`."),
  channel: z.enum(channels).optional().describe('With `person`: only their conversations there.'),
};

type Recipient = z.infer<z.ZodObject<typeof recipientFields>>;

const oneOf = (...names: string[]) =>
  z.refine<Record<string, unknown>>(
    (body) => names.filter((key) => body[key] !== undefined).length === 1,
    `Give exactly one of: ${names.join(', ')}.`,
  );

export const sendSchema = z
  .strictObject({
    ...recipientFields,
    text: eventFields.shape.text.unwrap().regex(/\S/, 'The text is empty.').optional(),
    script: z.string().optional().describe('A reply script, as context/name.'),
    with: z.record(z.string(), z.json()).optional().describe("The script's parameters."),
    payload: eventFields.shape.payload.unwrap().min(1).optional().describe('Handled like a click.'),
    time: z
      .union([z.number(), z.string()])
      .optional()
      .describe('A span, or a date and time. By default, now.'),
    tag: name.optional(),
    id: name
      .regex(/^[^#]/, 'An id may not start with "#".')
      .optional()
      .describe('Sent again to the same recipient, it sends nothing more.'),
  })
  .check(oneOf('conversation', 'person'), oneOf('text', 'script', 'payload'));

export const cancelSchema = z
  .strictObject({
    ...recipientFields,
    id: name.optional(),
    tag: name.optional(),
    sequence: z.string().optional().describe('As context/name.'),
  })
  .check(oneOf('conversation', 'person'), oneOf('id', 'tag', 'sequence'));

export const sentSchema = z.object({
  id: z.string(),
  status: z.enum(['sent', 'scheduled', 'failed']).describe('As it was when the message was first accepted.'),
  channel: z.string(),
  time: z.string().optional().describe('When it is to be sent, while it is pending.'),
  replies: z.array(z.custom<Reply>()),
  error: failureSchema.optional(),
});

/** An OpenAI client cannot be written to. */
function chatsOfPerson(db: Database, bot: string, { person = '', channel }: Recipient) {
  return db
    .selectFrom('chats')
    .where('bot', '=', bot)
    .where('person', '=', person)
    .where('channel', 'in', channel ? [channel] : channels);
}

/** The chat that has had this message already, else the private one in which the person wrote last. */
async function chatFor(
  db: Database,
  bot: string,
  to: Recipient,
  dedupe: string,
): Promise<Pick<ChatRow, 'id'>> {
  if (to.conversation !== undefined) return requireChat(db, chatOf(bot, to.conversation));
  const chats = chatsOfPerson(db, bot, to)
    .select('id')
    .where((eb) => eb.or([eb('address', 'is', null), eb('address', 'not like', '%"group":%')]));
  const holding = (table: 'chat_inputs' | 'chat_entries') =>
    db.selectFrom(table).select('chat as id').where('chat', 'in', chats).where('dedupe', '=', dedupe);
  const chat =
    (await holding('chat_inputs').unionAll(holding('chat_entries')).executeTakeFirst()) ??
    (await chats
      .orderBy((eb) => eb.fn.coalesce('last_heard', eb.val('')), 'desc')
      .orderBy('created', 'desc')
      .limit(1)
      .executeTakeFirst());
  if (chat) return chat;
  throw new ReparteeError(
    'person_not_found',
    `This bot has no private conversation with that person${to.channel ? ` on ${to.channel}` : ''}. They must write first.`,
  );
}

function contentOf(body: z.infer<typeof sendSchema>): SendInput['content'] {
  if (body.script !== undefined) return { script: body.script, with: body.with };
  if (body.payload !== undefined) return { payload: body.payload };
  return { replies: [{ type: 'text', text: body.text ?? '' }] };
}

function resultOf(id: string, { chat, entry }: AppliedInput): z.infer<typeof sentSchema> {
  const { turn, failure, replies = [] } = entry?.body ?? {};
  const fault = failure ?? turn?.error;
  const time = stateOf(chat).scheduled.find((message) => message.id === id)?.time;
  return {
    id,
    status: fault ? 'failed' : turn ? 'sent' : 'scheduled',
    channel: chat.channel,
    time: time === undefined ? undefined : new Date(time).toISOString(),
    replies,
    error: fault && { code: fault.code, message: fault.message },
  };
}

export async function sendMessage(
  workspace: Workspace,
  bot: string,
  body: z.infer<typeof sendSchema>,
): Promise<z.infer<typeof sentSchema>> {
  await publishedBot(workspace, bot);
  const { id = randomUUID(), tag = null, time } = body;
  const dedupe = ownDedupe('send', id);
  const chat = await chatFor(await workspace.database(), bot, body, dedupe);
  const input = { kind: 'send' as const, id, tag, time, content: contentOf(body) };
  return resultOf(id, await chatQueueOf(workspace).converse({ bot, id: chat.id }, input, { dedupe }));
}

/** Says whether anything was pending. For a person, it looks in all their conversations. */
export async function cancelMessages(
  workspace: Workspace,
  bot: string,
  { id, tag, sequence, ...to }: z.infer<typeof cancelSchema>,
): Promise<boolean> {
  await publishedBot(workspace, bot);
  const db = await workspace.database();
  const chats =
    to.conversation === undefined
      ? await chatsOfPerson(db, bot, to)
          .select('id')
          .where((eb) => eb.or([eb('due', 'is not', null), eb('status', '<>', 'bot')]))
          .execute()
      : [await requireChat(db, chatOf(bot, to.conversation))];
  const results = await Promise.all(
    chats.map((chat) =>
      chatQueueOf(workspace).converse({ bot, id: chat.id }, { kind: 'cancel', id, tag, sequence }),
    ),
  );
  return results.some(({ entry }) => entry !== undefined);
}
