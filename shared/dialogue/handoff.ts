import { z } from 'zod';
import { withFormAway } from './forms/state';
import type { DialogueState } from './state';

/** Who answers the visitor: the bot, nobody until a person comes, or a person. */
export const chatStatuses = ['bot', 'waiting', 'human'] as const;
export type ChatStatus = (typeof chatStatuses)[number];

/** Times are milliseconds since 1970, on the conversation's clock. */
export const handoffSchema = z.object({
  since: z.number(),
  /** When the bot carries on by itself. */
  until: z.number().nullable(),
  reason: z.string().nullable(),
  /** The name of the person who has the conversation. */
  by: z.string().nullable(),
  /** The action that began it, which holds what to do when nobody comes. */
  origin: z
    .object({
      route: z.string(),
      place: z.object({ file: z.string(), path: z.array(z.union([z.string(), z.number()])) }),
    })
    .nullable(),
});

export type Handoff = z.infer<typeof handoffSchema>;

/** A person who forgets to hand back must not silence the bot for good. */
const PERSON_IDLE_MILLISECONDS = 24 * 3_600_000;

export function statusOf({ handoff }: Pick<DialogueState, 'handoff'>): ChatStatus {
  if (!handoff) return 'bot';
  return handoff.by === null ? 'waiting' : 'human';
}

export function hasTimedOut({ handoff }: DialogueState, now: Date): boolean {
  return handoff !== null && handoff.until !== null && handoff.until <= now.getTime();
}

/** Gives the conversation to a person, or renews their hold on it. With no clock, they keep it until they hand back. */
export function takeOver(state: DialogueState, by: string, clock?: Date): DialogueState {
  const now = clock ? clock.getTime() + state.waited * 1000 : (state.lastActiveAt ?? 0);
  const { since = now, reason = null } = state.handoff ?? {};
  const until = clock ? now + PERSON_IDLE_MILLISECONDS : null;
  return { ...state, handoff: { since, until, reason, by, origin: null } };
}

export function handBack(state: DialogueState): DialogueState {
  return state.handoff ? withFormAway({ ...state, handoff: null }, true) : state;
}
