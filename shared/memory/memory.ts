import { z } from 'zod';

export const KEPT_CONVERSATIONS = 50;
/** The id of a conversation that no server stores. */
export const UNSAVED = 'unsaved';

/** Starts the id of someone whom no site or platform has named. */
export const UNNAMED = 'visitor-';
/** Of such a one who has no token to come back with, as on the OpenAI-compatible API. */
export const UNNAMED_CALLER = `${UNNAMED}api.`;

const itemSchema = z.object({
  category: z.string(),
  /** Unique within the category. */
  id: z.string(),
  text: z.string(),
  /** Short notes on where in a conversation the item came up. */
  contexts: z.array(z.string()),
  count: z.int(),
  created: z.string(),
  updated: z.string(),
});

const conversationSchema = z.object({
  id: z.string(),
  created: z.string(),
  turns: z.int(),
  summary: z.string(),
  keywords: z.array(z.string()),
});

/** All that a bot remembers about one person. Conversations are newest first. */
export const memorySchema = z.object({
  items: z.array(itemSchema),
  conversations: z.array(conversationSchema),
});

export const changeSchema = z.discriminatedUnion('op', [
  z.object({
    op: z.literal('upsert'),
    category: z.string(),
    text: z.string(),
    contexts: z.array(z.string()).optional(),
    id: z.string().optional().describe('The item to rewrite.'),
    force: z.boolean().optional().describe('Adds the item even if it is like another.'),
  }),
  z.object({ op: z.literal('forget'), category: z.string(), id: z.string() }),
]);

/** The copy that a conversation's state holds. Turns change only this; a server stores their `changes`. */
export const workingMemorySchema = memorySchema.extend({
  person: z.string(),
  conversation: z.string(),
  /** The changes that the latest turn made. */
  changes: z.array(changeSchema),
});

export type Item = z.output<typeof itemSchema>;
export type PastConversation = z.output<typeof conversationSchema>;
export type Memory = z.output<typeof memorySchema>;
export type Change = z.output<typeof changeSchema>;
export type WorkingMemory = z.output<typeof workingMemorySchema>;

export const emptyMemory: Memory = { items: [], conversations: [] };

export function idOf({ id }: Record<string, unknown>): string | undefined {
  return typeof id === 'number' || (typeof id === 'string' && id.trim() !== '') ? String(id) : undefined;
}

/** Someone with no id is known for one conversation. */
export function personOf(user: Record<string, unknown>, conversation: string): string {
  return idOf(user) ?? UNNAMED + conversation;
}

/** The copy that a turn starts with: empty, if the one in the state is someone else's. */
export function memoryFor(user: Record<string, unknown>, held: WorkingMemory | null): WorkingMemory {
  const conversation = held?.conversation ?? UNSAVED;
  const person = personOf(user, conversation);
  return { ...(held?.person === person ? held : emptyMemory), person, conversation, changes: [] };
}

export function latestConversations(conversations: readonly PastConversation[]): PastConversation[] {
  return [...conversations].sort((a, b) => b.created.localeCompare(a.created)).slice(0, KEPT_CONVERSATIONS);
}
