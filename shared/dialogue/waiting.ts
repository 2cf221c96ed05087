import { z } from 'zod';
import { bookmarkOf, bookmarkSchema } from '../bot/bookmark';
import type { Place } from '../bot/problem';
import { hookNames } from '../bot/schema/context';
import type { Frame } from './frame';

const values = z.record(z.string(), z.json());

/** An action, with all that its frame knew. */
export const spotSchema = z.object({
  bookmark: bookmarkSchema,
  /** The context that it is written in, and the one that was handling the message. */
  route: z.string(),
  handler: z.string(),
  locals: values,
  toGroup: z.boolean(),
});

export const positionSchema = z.object({ route: z.string().nullable(), params: z.json() });

/** A move to another context. `hooks` are those of leaving that are still to run. */
const moveSchema = positionSchema.extend({
  hooks: z.array(z.enum(hookNames)),
  beforeAsk: positionSchema.nullable(),
  enters: z.boolean(),
});

/** Work that is left for when a form is complete. */
export const leftoverSchema = z.discriminatedUnion('kind', [
  /** The actions after the one at the spot. */
  z.object({ kind: z.literal('list'), spot: spotSchema }),
  z.object({ kind: z.literal('each'), spot: spotSchema, items: z.array(z.json()), next: z.number() }),
  z.object({ kind: z.literal('move'), move: moveSchema }),
  /** A story's parts from `next` on, unless the form was to find a `role` that is still missing. */
  z.object({
    kind: z.literal('story'),
    name: z.string(),
    step: z.string().nullable(),
    next: z.number(),
    role: z.string().nullable(),
    locals: values,
  }),
]);

export type Spot = z.infer<typeof spotSchema>;
export type Move = z.infer<typeof moveSchema>;
export type Leftover = z.infer<typeof leftoverSchema>;

/** Thrown by a form that has to wait. On its way out, each list and loop adds the work that it has left. */
export class Waiting {
  /** With no list to add to, that work is dropped. */
  constructor(private readonly leftovers: Leftover[] = []) {}

  leave(...leftovers: Leftover[]): void {
    this.leftovers.push(...leftovers);
  }
}

/** Does some work, and gives the signal if it came to wait at a form. */
export async function untilWaiting(work: () => unknown): Promise<Waiting | undefined> {
  try {
    await work();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Waiting) return thrown;
    throw thrown;
  }
}

/** Does some work. If it comes to wait at a form, so does the caller, which has `left` to do afterwards. */
export async function orLeave(work: () => unknown, left: () => Leftover[]): Promise<void> {
  const waiting = await untilWaiting(work);
  if (!waiting) return;
  waiting.leave(...left());
  throw waiting;
}

export function spotOf({ run, at }: Frame, action: Place): Spot {
  return {
    bookmark: bookmarkOf(run.bot, action),
    route: at.context.route,
    handler: at.pass.context.route,
    locals: at.locals,
    toGroup: at.toGroup,
  };
}

/** The place of the action whose runner has this frame. */
export function actionPlace({ at: { place } }: Frame): { file: string; path: (string | number)[] } {
  return { file: place.file, path: place.path.slice(0, -1) };
}
