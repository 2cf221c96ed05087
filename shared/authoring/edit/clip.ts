import { parse } from 'yaml';
import { z } from 'zod';
import { readAction } from '../../bot/actions/table';
import { valueAt } from '../../bot/path';
import { hookNames } from '../../bot/schema/context';
import { nameSchema } from '../../bot/schema/names';
import { readTrigger } from '../../bot/triggers';

const pointers = z.array(
  z.object({ holder: z.string(), path: z.array(z.union([z.string(), z.number()])), target: z.string() }),
);

const cardsClip = z.object({
  repartee: z.literal('cards'),
  cards: z.array(
    z.object({
      kind: z.enum(['context', 'story', 'script']),
      name: z.string().refine((name) => name.split('/').every((part) => nameSchema.safeParse(part).success)),
      /** Absent for a sub-context that is inside the YAML of its parent. */
      yaml: z.string().optional(),
      position: z.object({ x: z.number(), y: z.number() }).optional(),
    }),
  ),
  pointers,
});

const rowsClip = z.object({
  repartee: z.literal('rows'),
  /** The key of a card under which these items belong. Plain actions go in any list of actions. */
  key: z.enum(['blocks', 'require', 'steps', 'sequences', 'actions', ...hookNames]),
  /** The sequence that timed steps were copied from. */
  sequence: nameSchema.optional(),
  /** A YAML list. */
  yaml: z.string(),
  /** The paths of these pointers are relative to the list in `yaml`. */
  pointers,
});

const clipSchema = z.discriminatedUnion('repartee', [cardsClip, rowsClip]);

export type CardsClip = z.output<typeof cardsClip>;
export type RowsClip = z.output<typeof rowsClip>;
export type Clip = CardsClip | RowsClip;

function dataOf(text: string): unknown {
  try {
    return parse(text, { logLevel: 'error' });
  } catch {
    return undefined;
  }
}

/** What the clipboard holds: something copied in a studio, or a YAML list of blocks or actions from anywhere. */
export function readClip(text: string): Clip | undefined {
  const data = dataOf(text);
  if (!Array.isArray(data)) return clipSchema.safeParse(data).data;
  if (data.length === 0) return undefined;
  const areBlocks = data.every((item) => readTrigger(valueAt(item, ['when'])));
  if (!areBlocks && !data.every(readAction)) return undefined;
  return { repartee: 'rows', key: areBlocks ? 'blocks' : 'actions', yaml: text, pointers: [] };
}

export function writeClip(clip: Clip): string {
  return JSON.stringify(clip);
}
