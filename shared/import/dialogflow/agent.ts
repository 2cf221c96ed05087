import { z } from 'zod';
import { canonicalLocale } from '../../bot/schema/names';
import { ReparteeError } from '../../errors';
import { groupBy } from '../../group-by';
import type { Source } from '../source';

const text = z.coerce.string().default('');
const flag = z.boolean().default(false);
const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).default([]);

const phraseSchema = z.object({
  data: listOf(z.object({ text, alias: text, meta: text })),
  isTemplate: flag,
});
const entrySchema = z.object({ value: text, synonyms: listOf(text) });
const parameterSchema = z.object({
  name: text,
  dataType: text,
  value: text,
  defaultValue: text,
  required: flag,
  isList: flag,
  prompts: listOf(
    z.union([z.object({ lang: text, value: text }), z.string().transform((value) => ({ lang: '', value }))]),
  ),
});
const responseSchema = z.object({
  action: text,
  resetContexts: flag,
  affectedContexts: listOf(z.object({ name: text, lifespan: z.coerce.number().default(5) })),
  parameters: listOf(parameterSchema),
  messages: listOf(z.record(z.string(), z.unknown())),
  speech: z.unknown().optional(),
});
const intentSchema = z.object({
  id: text,
  name: text,
  contexts: listOf(text),
  responses: z.array(responseSchema),
  priority: z.coerce.number().default(0),
  webhookUsed: flag,
  webhookForSlotFilling: flag,
  fallbackIntent: flag,
  endInteraction: flag,
  liveAgentHandoff: flag,
  events: listOf(z.object({ name: text })),
  userSays: listOf(phraseSchema),
});
const entitySchema = z.object({
  name: text,
  isEnum: flag,
  isRegexp: flag,
  automatedExpansion: flag,
  entries: listOf(entrySchema),
});
const settingsSchema = z.object({
  displayName: text,
  description: text,
  language: text,
  supportedLanguages: listOf(text),
  defaultTimezone: text,
  mlMinConfidence: z.coerce.number().min(0).max(1).catch(0),
  enabledKnowledgeBaseNames: listOf(text),
  enabledDomainFeatures: listOf(text),
  googleAssistant: z.object({ project: text, endIntentIds: listOf(text) }).prefault({}),
  webhook: z
    .object({
      url: text,
      username: text,
      headers: z.record(z.string(), text).default({}),
      available: z.boolean().default(true),
      cloudFunctionsEnabled: flag,
    })
    .prefault({}),
});

export type Phrase = z.output<typeof phraseSchema>;
export type Parameter = z.output<typeof parameterSchema>;
export type Entity = z.output<typeof entitySchema> & {
  entriesIn: Map<string, z.output<typeof entrySchema>[]>;
};
export type Intent = Omit<z.output<typeof intentSchema>, 'responses'> &
  z.output<typeof responseSchema> & { phrasesIn: Map<string, Phrase[]> };

export interface Agent {
  settings: z.output<typeof settingsSchema>;
  language: string;
  /** The default language first. */
  languages: string[];
  intents: Intent[];
  entities: Entity[];
}

export const placeOf = ({ name }: Intent): string => `Intent "${name}"`;
export const localeOf = (tag: unknown): string | undefined =>
  typeof tag === 'string' && tag !== '' ? canonicalLocale(tag) : undefined;

function read<Schema extends z.ZodType>(source: Source, path: string, schema: Schema): z.output<Schema> {
  const found = schema.safeParse(
    JSON.parse(JSON.stringify(source.data(path), (_, value) => value ?? undefined) ?? 'null'),
  );
  if (found.success) return found.data;
  const [issue] = found.error.issues;
  const place = issue?.path.length ? `, at ${issue.path.join('.')}` : '';
  throw new ReparteeError(
    'bad_bot_source',
    `${path} is a damaged Dialogflow file${place}: ${issue?.message}.`,
  );
}

/** Each file of a folder, with the lists that lie beside it as `<name>_<word>_<language>.json`. */
function withLists<Item extends z.ZodType>(source: Source, folder: string, word: string, item: Item) {
  const pattern = new RegExp(`^(.*?)(?:_${word}_([a-z]{2,3}(?:-[a-z\\d]+)*))?\\.json$`, 'is');
  const files = source.paths.flatMap((path) => {
    const [, stem, tag] = (path.startsWith(`${folder}/`) && pattern.exec(path)) || [];
    return stem ? [{ path, stem: stem.normalize(), locale: localeOf(tag) }] : [];
  });
  return [...groupBy(files, ({ stem }) => stem)].map(([stem, same]) => ({
    path: same.find(({ locale }) => !locale)?.path ?? `${stem}.json`,
    name: stem.slice(folder.length + 1),
    lists: new Map(
      same.flatMap(({ path, locale }) =>
        locale ? [[locale, read(source, path, z.array(item))] as const] : [],
      ),
    ),
  }));
}

/** With no agent.json, they are those in which most intents are written. A new intent comes with stock texts in others. */
function languagesOf(settings: Agent['settings'], intents: readonly Intent[]): string[] {
  const used = intents.flatMap(({ messages, phrasesIn }) => [
    ...new Set([...phrasesIn.keys(), ...messages.flatMap(({ lang }) => localeOf(lang) ?? [])]),
  ]);
  const commonest = [...groupBy(used, (locale) => locale)]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([locale, { length }], at) => (at === 0 || length > intents.length / 2 ? locale : []));
  const tags = localeOf(settings.language) ? [settings.language, ...settings.supportedLanguages] : commonest;
  return [...new Set(tags.flatMap((tag) => localeOf(tag) ?? []))];
}

export function readAgent(source: Source): Agent {
  const settings = source.has('agent.json')
    ? read(source, 'agent.json', settingsSchema)
    : settingsSchema.parse({});
  const intents = withLists(source, 'intents', 'usersays', phraseSchema).map(
    ({ path, name, lists }): Intent => {
      const { responses, ...intent } = read(source, path, intentSchema);
      const contexts = [...new Set(intent.contexts.map((context) => context.toLowerCase()))].filter(Boolean);
      const response = responses[0] ?? responseSchema.parse({});
      return { ...intent, ...response, name: intent.name || name, contexts, phrasesIn: lists };
    },
  );
  const entities = withLists(source, 'entities', 'entries', entrySchema).map(
    ({ path, name, lists }): Entity => {
      const entity = read(source, path, entitySchema);
      return { ...entity, name: entity.name || name, entriesIn: lists };
    },
  );
  const [language = 'en', ...others] = languagesOf(settings, intents);
  // Exports from before 2018 have one language, and hold its phrases and entries in the same file.
  for (const { phrasesIn, userSays } of intents)
    if (!phrasesIn.has(language)) phrasesIn.set(language, userSays);
  for (const { entriesIn, entries } of entities)
    if (!entriesIn.has(language)) entriesIn.set(language, entries);
  return { settings, language, languages: [language, ...others], intents, entities };
}

/** A locale such as en-GB has its own items and those of its language. */
export function inLocale<Item>(byLocale: ReadonlyMap<string, Item[]>, locale: string): Item[] {
  return [...new Set([locale, locale.split('-')[0] ?? ''])].flatMap((tag) => byLocale.get(tag) ?? []);
}
