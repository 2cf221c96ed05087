import { z } from 'zod';

// Only what is read here, of versions 3 to 6. Each kind of block reads its own options.

export const text = z.string().optional();
export const flag = z.boolean().optional();
/** A number, or a text that is one or that names a variable. */
export const numeric = z.union([z.number(), z.string()]).optional();
export const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).default([]);

/** A card with no readable position is placed by the canvas. */
const point = z.object({ x: z.number(), y: z.number() }).optional().catch(undefined);

const blockSchema = z.object({
  id: z.string(),
  type: z.string(),
  outgoingEdgeId: text,
  content: z.unknown().optional(),
  options: z.record(z.string(), z.unknown()).default({}),
  items: listOf(z.unknown()),
});

const groupSchema = z.object({
  id: z.string(),
  title: z.string().default(''),
  graphCoordinates: point,
  blocks: listOf(blockSchema),
});

const eventSchema = z.object({
  type: z.string(),
  outgoingEdgeId: text,
  graphCoordinates: point,
  options: z.object({ command: text }).optional(),
});

export const exportSchema = z.object({
  id: text,
  name: text,
  groups: z.array(groupSchema),
  events: listOf(eventSchema),
  edges: z.array(z.object({ id: z.string(), to: z.object({ groupId: text, blockId: text }) })),
  variables: listOf(
    z.object({ id: z.string(), name: z.string(), value: z.json().optional(), isSessionVariable: flag }),
  ),
  theme: z.record(z.string(), z.unknown()).default({}),
  settings: z
    .object({
      whatsApp: z.object({ isEnabled: flag }).optional(),
      metadata: z.object({ customHeadCode: text, googleTagManagerId: text }).optional(),
      security: z.object({ allowedOrigins: listOf(z.string()) }).optional(),
    })
    .default({}),
});

export type Export = z.output<typeof exportSchema>;
export type Group = z.output<typeof groupSchema>;
export type Block = z.output<typeof blockSchema>;
