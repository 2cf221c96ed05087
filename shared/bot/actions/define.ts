import type { z } from 'zod';
import type { Kind } from '../schema/kinds';

export const actionGroups = {
  reply: 'Replies',
  request: 'Requests and channel messages',
  flow: 'Moving about',
  logic: 'Logic and data',
  time: 'Time',
  knowledge: 'Knowledge',
  memory: 'Memory',
  model: 'Models and tools',
  story: 'Stories',
  imported: 'For imported bots',
} as const;

export interface ActionKind<Schema extends z.ZodObject = z.ZodObject> extends Kind<Schema> {
  group: keyof typeof actionGroups;
  short?: keyof Schema['shape'] & string;
  /** Running it deals with the visitor's message, so a fallback block that holds it is not counted as a miss. */
  answersMessage?: boolean;
  /** A few words for the block's row on the canvas and for the trace. */
  summarize(options: z.output<Schema>): string;
}

export function defineAction<Schema extends z.ZodObject>(kind: ActionKind<Schema>): ActionKind<Schema> {
  return kind;
}
