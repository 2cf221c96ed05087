import { z } from 'zod';
import type { JsonObject } from '../../json';

export const topicSchema = z.object({
  name: z.string(),
  /** How many more messages it is open for. One that has been closed has -1, and keeps its values for the turn. */
  turns: z.number(),
  values: z.record(z.string(), z.json()),
});

export type Topic = z.infer<typeof topicSchema>;

export interface WithTopics {
  topics?: Topic[];
}

const CLOSED = -1;
const IDLE_MILLISECONDS = 20 * 60_000;

export function openTopics({ topics = [] }: WithTopics): Topic[] {
  return topics.filter(({ turns }) => turns !== CLOSED);
}

/** Counts a visitor's message against each topic. The answers to a form are all part of the message that opened it. */
export function ageTopics(
  state: WithTopics & { forms: unknown[]; lastActiveAt: number | null },
  now: Date,
): void {
  if (!state.topics) return;
  const isStale = now.getTime() - (state.lastActiveAt ?? now.getTime()) > IDLE_MILLISECONDS;
  state.topics =
    state.forms.length > 0
      ? openTopics(state)
      : state.topics.flatMap((topic) =>
          topic.turns > 0 && !isStale ? { ...topic, turns: topic.turns - 1 } : [],
        );
}

/** Opens a topic for so many messages, or closes it for 0. It becomes the latest only if that prolongs it. */
export function setTopic(state: WithTopics, name: string, turns: number, values: JsonObject = {}): void {
  const topics = state.topics ?? [];
  const old = topics.find((topic) => topic.name === name);
  const kept = old?.turns === CLOSED && turns > 0 ? {} : old?.values;
  const topic = { name, turns: turns > 0 ? turns : CLOSED, values: { ...kept, ...values } };
  state.topics =
    old && turns <= old.turns
      ? topics.map((one) => (one === old ? topic : one))
      : [...topics.filter((one) => one !== old), topic];
}
