import type { RawAction } from '../../bot/schema/fields';
import { isRecord } from '../../json';
import { Names } from '../names';
import type { Block, Export, Group } from './schema';

/** A group, or the part of one from a block at which the flow can enter it. */
export interface Card {
  name: string;
  title: string;
  group: Group;
  /** The place of its first block in the group. */
  offset: number;
  blocks: Block[];
  /** The next part of the group, if the flow runs on into it. */
  next?: Card;
}

interface Target {
  groupId?: unknown;
  blockId?: unknown;
}

export const BUBBLES = ['text', 'image', 'video', 'embed', 'audio'];

const edgeIdsIn = (part: unknown): unknown[] =>
  isRecord(part) ? [part.outgoingEdgeId, ...[part.items, part.paths].flat().flatMap(edgeIdsIn)] : [];

/** The groups as cards, and where each edge and jump leads. */
export class Cards {
  readonly all: Card[];
  readonly #edges: Map<unknown, Target>;

  constructor(private readonly source: Export) {
    this.#edges = new Map(source.edges.map(({ id, to }) => [id, to]));
    const blocks = source.groups.flatMap((group) => group.blocks);
    const entered = new Set(
      [...blocks, ...source.events].flatMap((from) => this.#targets(from)).map((to) => to.blockId),
    );
    const names = new Names('group');
    this.all = source.groups
      .filter((group) => group.blocks[0]?.type !== 'start')
      .flatMap((group) => this.#split(group, entered, names));
  }

  #targets(from: { type: string; options?: object }): Target[] {
    const jump = from.type === 'Jump' || from.type === 'Typebot link' ? [from.options ?? {}] : [];
    return [...edgeIdsIn(from).flatMap((id) => this.#edges.get(id) ?? []), ...jump];
  }

  /** Typebot follows the edge of a message only at the end of its group. */
  #leaves({ type, outgoingEdgeId }: Block): boolean {
    return !BUBBLES.includes(type) && this.#edges.has(outgoingEdgeId);
  }

  #split(group: Group, entered: Set<unknown>, names: Names): Card[] {
    const title = group.title.trim() || 'Untitled';
    const cards: Card[] = [{ name: names.fresh(title), title, group, offset: 0, blocks: [] }];
    for (const [offset, block] of group.blocks.entries()) {
      const previous = group.blocks[offset - 1];
      const card = cards.at(-1);
      if (card && previous && (entered.has(block.id) || this.#leaves(previous))) {
        const partTitle = `${title}, part ${cards.length + 1}`;
        const part = { name: names.fresh(partTitle), title: partTitle, group, offset, blocks: [] };
        if (!this.#leaves(previous)) card.next = part;
        cards.push(part);
      }
      cards.at(-1)?.blocks.push(block);
    }
    return cards;
  }

  /** A block that is gone stands for the top of its group, as in Typebot. */
  at({ groupId, blockId }: Target): Card | undefined {
    const parts = this.all.filter(({ group }) => group.id === groupId);
    return parts.find(({ blocks }) => blocks[0]?.id === blockId) ?? parts[0];
  }

  /** The action that follows an edge. There is none for an edge that leads nowhere. */
  follow(edgeId: string | undefined): RawAction[] {
    return goTo(this.at(this.#edges.get(edgeId) ?? {}));
  }

  isThisBot(typebotId: unknown): boolean {
    return typebotId === 'current' || typebotId === this.source.id;
  }

  /** Whether the flow can come from this card to a Return block. */
  mayReturn(from: Card): boolean {
    const reached = new Set([from]);
    for (const { blocks, next } of reached) {
      if (blocks.some(({ type }) => type === 'Return')) return true;
      const others = blocks.flatMap((block) => this.#targets(block)).map((to) => this.at(to));
      for (const other of [...others, next]) if (other) reached.add(other);
    }
    return false;
  }
}

export function goTo(card: Card | undefined): RawAction[] {
  return card ? [{ reply: card.name }] : [];
}
