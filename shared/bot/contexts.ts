import { cachedBy } from '../cache';
import { within } from './path';
import type { Place } from './problem';
import type { ParsedFile } from './read/parse-file';
import { type ContextData, contextSchema } from './schema/context';
import type { RawAction } from './schema/fields';
import { readTrigger, type Trigger, triggerOrder } from './triggers';

export interface Block {
  /** Undefined only in a draft, when `when` is faulty. */
  trigger: Trigger | undefined;
  deep: boolean;
  /** The topics that must all be open. */
  during: string[];
  priority: number;
  actions: RawAction[];
  place: Place;
}

export interface Context {
  /** With no leading slash: `shop/item`. */
  route: string;
  name: string;
  parent: Context | undefined;
  place: Place;
  data: ContextData;
  /** The blocks in the order in which the file lists them. */
  blocks: Block[];
}

/** A file's context and its sub-contexts, parents first. A file that cannot be read gives one empty context. */
export const contextsOfFile = cachedBy((source: ParsedFile<ContextData> & { name: string }): Context[] =>
  flatten(source.name, source.data ?? contextSchema.parse({}), { file: source.file, path: [] }, undefined),
);

function flatten(name: string, data: ContextData, place: Place, parent: Context | undefined): Context[] {
  const context: Context = {
    route: parent ? `${parent.route}/${name}` : name,
    name,
    parent,
    place,
    data,
    blocks: data.blocks.map((block, index) => ({
      trigger: readTrigger(block.when),
      deep: block.deep,
      during: block.during ?? [],
      priority: block.priority ?? 0,
      actions: block.do,
      place: within(place, 'blocks', index),
    })),
  };
  const children = Object.entries(data.contexts ?? {}).flatMap(([childName, child]) =>
    flatten(childName, child, within(place, 'contexts', childName), context),
  );
  return [context, ...children];
}

export function blocksInTriedOrder(context: Context): Block[] {
  const order = triggerOrder(context.data.intents_first);
  const rank = ({ trigger }: Block) => (trigger ? order.indexOf(trigger.kind) : order.length);
  return context.blocks.toSorted((a, b) => rank(a) - rank(b));
}
