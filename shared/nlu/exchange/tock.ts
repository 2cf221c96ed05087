import { z } from 'zod';
import { channels } from '../../bot/platforms/table';
import { canonicalLocale } from '../../bot/schema/names';
import { ReparteeError } from '../../errors';
import { isRecord } from '../../json';
import { type Mark, overlap } from '../example';
import { OUT_OF_SCOPE } from '../understanding';
import { emptyMaterial, type Material, markOf, Omissions } from './material';

const optionalText = z.string().nullish();

const entitySchema = z.object({
  entity: optionalText,
  type: optionalText,
  role: optionalText,
  start: z.int(),
  end: z.int(),
  subEntities: z.array(z.unknown()).nullish(),
});

const sentenceSchema = z.object({
  text: z.string(),
  language: optionalText,
  status: optionalText,
  intent: optionalText,
  entities: z.array(entitySchema).nullish(),
  classification: z.object({ intentId: optionalText, entities: z.array(entitySchema).nullish() }).nullish(),
});

/** The sentence dump and the application dump. */
const dumpSchema = z.object({
  language: optionalText,
  intents: z.array(z.object({ _id: z.string(), name: z.string() })).nullish(),
  entityTypes: z.array(z.object({ name: z.string(), dictionary: z.boolean().nullish() })).nullish(),
  faqs: z.array(z.unknown()).nullish(),
  sentences: z.array(sentenceSchema),
});

const labelDumpSchema = z.array(
  z.object({
    _id: z.string(),
    namespace: optionalText,
    i18n: z.array(
      z.object({
        locale: z.string(),
        interfaceType: optionalText,
        connectorId: optionalText,
        label: optionalText,
        alternatives: z.array(z.string()).nullish(),
      }),
    ),
  }),
);

export function isTockDump(data: unknown): boolean {
  if (Array.isArray(data)) return isRecord(data[0]) && 'i18n' in data[0];
  return isRecord(data) && 'sentences' in data;
}

export function readTock(data: unknown, fileName: string, defaultLocale: string): Material {
  const checked = <Schema extends z.ZodType>(schema: Schema): z.output<Schema> => {
    const parsed = schema.safeParse(data);
    if (parsed.success) return parsed.data;
    const [issue] = parsed.error.issues;
    throw new ReparteeError(
      'bad_import',
      `${fileName} is not a whole Tock dump. At ${issue?.path.join('.')}: ${issue?.message}.`,
    );
  };
  return Array.isArray(data)
    ? readLabels(checked(labelDumpSchema))
    : readSentences(checked(dumpSchema), defaultLocale);
}

const withoutNamespace = (name: string): string => name.slice(name.indexOf(':') + 1);

function readSentences(dump: z.output<typeof dumpSchema>, defaultLocale: string): Material {
  const left = new Omissions();
  const intentNames = new Map(dump.intents?.map(({ _id, name }) => [_id, name]));
  const examples = dump.sentences.flatMap(({ text, language, status, intent, entities, classification }) => {
    const id = classification?.intentId ?? '';
    // Tock's own intents are not in the dump's list; their id is their name.
    const name = intent ?? intentNames.get(id) ?? (id.includes(':') ? id : '');
    const locale = canonicalLocale(language ?? dump.language ?? defaultLocale);
    const skip = (reason: string): [] => {
      left.add(reason, `"${text}"`);
      return [];
    };
    if (status === 'deleted') return skip('Deleted sentences left out');
    if (status === 'inbox') return skip("Sentences left out, as they are still in Tock's inbox");
    if (!text.trim()) return skip('Empty sentences left out');
    if (!name) return skip('Sentences left out, as the dump does not name their intent');
    if (!locale) return skip('Sentences left out, as their language is not a language code');
    const isUnknown = /^(vsc|tock):unknown$/.test(name);
    return [
      {
        locale,
        intent: isUnknown ? OUT_OF_SCOPE : withoutNamespace(name),
        text,
        marks: marksOf(text, entities ?? classification?.entities ?? [], left),
      },
    ];
  });
  const used = new Set(examples.map(({ intent }) => intent));
  for (const name of intentNames.values())
    if (!used.has(withoutNamespace(name))) left.add('Intents left out for having no sentences', name);
  for (const { name, dictionary } of dump.entityTypes ?? [])
    if (dictionary) left.add('The dump does not hold the dictionary of', name);
  if (dump.faqs?.length) left.add('Left out', `${dump.faqs.length} FAQ definitions`);
  return { ...emptyMaterial(), examples, notes: left.notes() };
}

/** Tock runs on the JVM, so its offsets are UTF-16 units, as ours are. */
function marksOf(text: string, entities: z.output<typeof entitySchema>[], left: Omissions): Mark[] {
  const marks: Mark[] = [];
  for (const { entity, type = entity, role, start, end, subEntities } of entities) {
    const mark = markOf(start, end, withoutNamespace(type ?? ''), role);
    const fits =
      type && start >= 0 && start < end && end <= text.length && !marks.some((other) => overlap(other, mark));
    if (fits) marks.push(mark);
    else left.add('Entities left out, as they overlap or do not fit, in', `"${text}"`);
    if (subEntities?.length) left.add('Sub-entities (subEntities) left out of', mark.type);
  }
  return marks.sort((a, b) => a.start - b.start);
}

function readLabels(dump: z.output<typeof labelDumpSchema>): Material {
  const left = new Omissions();
  const labels = dump.flatMap(({ _id, namespace, i18n }) => {
    const name = namespace && _id.startsWith(`${namespace}_`) ? _id.slice(namespace.length + 1) : _id;
    return i18n.flatMap(({ locale: tag, interfaceType, connectorId, label, alternatives }) => {
      const texts = [label ?? '', ...(alternatives ?? [])].filter((text) => text.trim());
      const channel = channels.find((known) => connectorId?.toLowerCase().includes(known));
      const locale = canonicalLocale(tag);
      if (texts.length === 0) return [];
      if ((interfaceType ?? 'textChat') !== 'textChat')
        left.add(`Texts for ${interfaceType} left out of`, name);
      else if (connectorId && !channel) left.add(`Texts for the connector ${connectorId} left out of`, name);
      else if (!locale) left.add(`Texts in "${tag}" left out of`, name);
      else return [{ name, locale, channel, variants: texts.map((text) => asJinja(text, name, left)) }];
      return [];
    });
  });
  return { ...emptyMaterial(), labels, notes: left.notes() };
}

/** Tock's labels are Java message formats: `{0}` becomes `{{ arg0 }}`. */
function asJinja(text: string, name: string, left: Omissions): string {
  const unquoted = /\{\d/.test(text) ? text.replaceAll("''", "'") : text;
  return unquoted.replace(
    /\{(\d+)(?:,\s*(\w+)(,(?:[^{}]|\{[^{}]*\})*)?)?\}|\{[{%#]/g,
    (whole, index?: string, format = '', style?: string) => {
      if (index === undefined) return `{{ "${whole}" }}`;
      const filter = ['number', 'date', 'time'].includes(format) ? ` | ${format}` : '';
      if (style || (format && !filter)) left.add('Choice and style formats were simplified in', name);
      return `{{ arg${index}${filter} }}`;
    },
  );
}
