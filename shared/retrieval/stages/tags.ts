import { compilePattern } from '../../bot/pattern';
import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { foldCase } from '../../text/fold';
import { oneLine } from '../../text/wording';
import type { RetrievalPorts } from '../ports';
import type { Mask } from '../ranking';
import type { IndexStore, KnowledgeIndex } from '../store';
import { instruct, listItems } from './run';

type TagSettings = IndexSettings['tags'];

export interface TagFilter {
  tags: string[];
  match: TagSettings['match'];
}

const SEPARATOR = ':::';
const MOST_TAGS_A_CHUNK = 12;
const MOST_TAGS_OFFERED = 300;

export function normaliseTag(tag: string): string {
  return foldCase(tag).split(SEPARATOR).map(oneLine).join(SEPARATOR);
}

/** Has a model tag a text, as `category:::value`. */
export async function extractTags(
  text: string,
  settings: TagSettings,
  ports: RetrievalPorts,
): Promise<string[]> {
  const categories = settings.categories.map(normaliseTag);
  const instruction = [
    `List the tags that describe the text, one a line, each written category${SEPARATOR}value, and nothing else.`,
    categories.length > 0
      ? `Use only these categories, and leave out any that the text does not speak of: ${categories.join(', ')}.`
      : 'Use short, general categories such as topic, product, place, person and date.',
  ].join('\n');
  const tags = listItems(await instruct(ports, settings.model, instruction, text)).map(normaliseTag);
  const isWanted = (tag: string) => {
    const [category, value] = tag.split(SEPARATOR);
    return category && value && (categories.length === 0 || categories.includes(category));
  };
  return [...new Set(tags.filter(isWanted))].slice(0, MOST_TAGS_A_CHUNK);
}

type TagReader = (question: string, index: KnowledgeIndex, ports: RetrievalPorts) => Promise<string[]>;

/** Each gives only tags that the index has. */
export const tagReaders: Record<TagSettings['from_question'], TagReader> = {
  none: async () => [],
  async words(question, { store }) {
    const asked = new Set(store.termsOf(question));
    return [...store.tags.keys()].filter((tag) => {
      const terms = store.termsOf(tag.split(SEPARATOR).at(-1) ?? '');
      return terms.length > 0 && terms.every((term) => asked.has(term));
    });
  },
  async model(question, index, ports) {
    const { store, settings } = index;
    const commonest = [...store.tags].sort(([, a], [, b]) => b.length - a.length).map(([tag]) => tag);
    const offered = new Set([...(await tagReaders.words(question, index, ports)), ...commonest]);
    if (offered.size === 0) return [];
    const instruction =
      'Copy the tags that the question is clearly about, one a line. If there is none, write "none".';
    const input = `Tags:\n${[...offered].slice(0, MOST_TAGS_OFFERED).join('\n')}\n\nQuestion: ${question}`;
    const picked = listItems(await instruct(ports, settings.tags.model, instruction, input));
    return picked.map(normaliseTag).filter((tag) => store.tags.has(tag));
  },
};

/** The index's own filter, and the one that came with the question. */
export function givenFilters({ settings: { tags } }: KnowledgeIndex, filter?: TagFilter): TagFilter[] {
  return [{ tags: tags.filter, match: tags.match }, ...(filter ? [filter] : [])];
}

/** The chunks that pass every filter. Undefined when nothing is filtered. */
export function maskOf(store: IndexStore, filters: TagFilter[]): Mask | undefined {
  const masks = filters.filter(({ tags }) => tags.length > 0).map((filter) => passing(store, filter));
  if (store.present) masks.push(store.present);
  return masks[0]?.map((_, row) => Number(masks.every((mask) => mask[row])));
}

function passing(store: IndexStore, { tags, match }: TagFilter): Mask {
  const fits = (tag: string) => tags.some((pattern) => compilePattern(pattern).matcher(tag).matches());
  const wanted = new Set(match === 'pattern' ? [...store.tags.keys()].filter(fits) : tags.map(normaliseTag));
  const counts = new Uint32Array(store.size);
  for (const tag of wanted) for (const row of store.tags.get(tag) ?? []) (counts[row] as number)++;
  const needed = match === 'all' ? wanted.size : 1;
  return new Uint8Array(counts.map((count) => Number(count >= needed)));
}
