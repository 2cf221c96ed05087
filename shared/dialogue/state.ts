import { z } from 'zod';
import { channels } from '../bot/platforms/table';
import { isRecord } from '../json';
import { workingMemorySchema } from '../memory/memory';
import { openFormSchema } from './forms/state';
import { handoffSchema } from './handoff';
import { runningSequenceSchema, scheduledSchema } from './time/state';
import { topicSchema } from './topics/topics';
import { positionSchema, spotSchema } from './waiting';
import type { WaitingAgent } from './waiting-agent';

const values = z.record(z.string(), z.json());
const entity = z.object({ type: z.string(), role: z.string(), value: z.json() }).catchall(z.json());
const story = z.object({
  name: z.string(),
  step: z.string().nullable(),
  /** The role that the story is waiting for. */
  asked: z.string().nullable(),
  askedAgain: z.boolean(),
});
const trackedTurn = z.object({
  text: z.string().nullable(),
  intent: z.string().nullable(),
  confidence: z.number(),
  actions: z.array(z.string()),
  replies: z.array(z.string()),
});

/** All that a conversation carries from one turn to the next, as plain JSON. */
export const stateSchema = z.object({
  /** Null is the bot's start context. */
  route: z.string().nullable().default(null),
  params: z.json().default({}),
  vars: values.default({}),
  user: values.default({}),
  /** What `user` held before the bot set each of these keys. */
  replacedProfile: values.default({}),
  channel: z.enum(channels).default('web'),
  locale: z.string().nullable().default(null),
  /** Set once `set_language` has run, after which an event's locale no longer counts. */
  keepsLocale: z.boolean().optional(),
  /** Milliseconds since 1970; null until the first turn. */
  lastActiveAt: z.number().nullable().default(null),
  /** The latest is last. Absent until one has been opened. */
  topics: z.array(topicSchema).optional(),
  /** When the welcome ran, in milliseconds since 1970. */
  welcomedAt: z.number().nullable().default(null),
  /** Seconds that `wait` events have put this conversation's clock ahead. */
  waited: z.number().default(0),
  scheduled: z.array(scheduledSchema).default([]),
  /** How many messages the bot has ever scheduled here, from which each takes its id. */
  scheduledCount: z.number().default(0),
  /** The running sequences, keyed by the route of their context. */
  sequences: z.record(z.string(), runningSequenceSchema).default({}),
  /** Steps of sequences that have fired since the person last wrote. */
  stepsUnanswered: z.number().default(0),
  story: story.nullable().default(null),
  /** The open forms. The last is the one that is asking, and the others wait for it to end. */
  forms: z.array(openFormSchema).default([]),
  /** How many forms have ever been opened here, from which each takes its id. */
  formCount: z.number().default(0),
  /** The ids of the rows that `keep_result` is still adding to, by their name. */
  openResults: z.record(z.string(), z.number()).optional(),
  /** The entities that are remembered, keyed by their role. */
  entities: z.record(z.string(), entity).default({}),
  /** The latest messages, oldest first, for prompts. */
  history: z.array(z.object({ role: z.enum(['user', 'assistant']), content: z.string() })).default([]),
  /** Drawn at the first use of a stored prompt or an outside service, for a person with no id. */
  splitKey: z.number().nullable().default(null),
  /** The latest turns, oldest first. Only a bot that has an action server keeps them. */
  trackedTurns: z.array(trackedTurn).optional(),
  /** Null for a bot that declares no categories. */
  memory: workingMemorySchema.nullable().default(null),
  waitingAgent: z.custom<WaitingAgent>(isRecord).nullable().default(null),
  /** Set while the bot is paused for a person. */
  handoff: handoffSchema.nullable().default(null),
  /** Set where no person can write to the visitor, so that a hand-over ends at once. */
  unattended: z.boolean().default(false),
  /** Where `exit_answer` goes back to; null when no question is open. */
  beforeAsk: positionSchema.nullable().default(null),
  /** Payloads by normalised button title, good for the next message, or as `typed_postbacks` says. */
  offers: z.record(z.string(), z.string()).default({}),
  /** As `offers`, for buttons that have been replaced or used. They count only while a form waits. */
  earlierOffers: z.record(z.string(), z.string()).optional(),
  /** The normalised titles of the cards last made from a table, which are values as well as buttons. */
  rowTitles: z.array(z.string()).optional(),
  /** A completed form whose answers a failed call did not deliver. */
  unsent: openFormSchema.optional(),
  /** The questions last offered under "Did you mean", and the `answer_from` that offered them. */
  suggested: z.object({ questions: z.array(z.string()), spot: spotSchema }).optional(),
  /** Payloads too long for their channel, by the token sent in their place. */
  storedPayloads: z.record(z.string(), z.string()).default({}),
});

export type DialogueState = z.infer<typeof stateSchema>;
export type StoryState = z.infer<typeof story>;
export type StoredEntity = z.infer<typeof entity>;

export function emptyState(): DialogueState {
  return stateSchema.parse({});
}
