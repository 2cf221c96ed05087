import { patternFault } from '../../bot/pattern';
import { valuesOf } from '../../bot/schema/nlu';
import { stopWordsFor } from '../../text/stop-words';
import type { Corpus, LabelledExample } from '../corpus';
import { builtInType, sameEntityType } from '../entity-types';
import { overlap } from '../example';
import { isTurnedDown } from '../negation/find';
import { wordingFor } from '../negation/wording';
import type { FoundEntity } from '../understanding';
import { everydayIn, type Habits, habitsOf } from './habits';
import { compileLists, findListed, type ListEntry, type Lists } from './lists';
import { type EntityPattern, findPatterns } from './patterns';
import { keyOf, longestFirst, type Piece, piecesOf, piecesWithin } from './pieces';
import { type RoleModel, roleOf, trainRoles } from './roles';
import { ordinaryWords, type Tagger, type TaggerExample, tag, tally, trainTagger } from './tagger';
import type { TypedSpan } from './tagger-features';
import { tidySpans } from './tidy-spans';

/** Plain data, so that it can leave a worker and be cached. */
export interface Extractor {
  locale: string;
  lists: Lists;
  patterns: EntityPattern[];
  /** Types that take no value beyond their lists and patterns. */
  closed: Set<string>;
  markCounts: Map<string, number>;
  /** Types of which some marked value holds a digit. */
  numeric: Set<string>;
  /** How often the examples use each word outside any entity. */
  ordinary: Map<string, number>;
  habits: Map<string, Habits>;
  tagger: Tagger;
  roles: Map<string, RoleModel>;
}

/** What rules alone find in a text, before its intent is known. */
export interface Reading {
  text: string;
  pieces: Piece[];
  /** The entities that lists and patterns found. */
  listed: FoundEntity[];
  /** Values that an example marks, and that the examples never use as ordinary words. */
  remembered: FoundEntity[];
  builtIn: FoundEntity[];
}

/** With this many marks, the tagger knows where a type's values start and end better than the rules do. */
const WELL_TAUGHT = 60;
const MAX_TAGGED_PIECES = 400;

export function trainExtractor(
  { locale, entities }: Corpus,
  examples: readonly LabelledExample[],
): Extractor {
  const definitions = Object.entries(entities);
  const spellings = (synonyms: boolean): [string, ListEntry][] =>
    definitions.flatMap(([type, definition]) =>
      valuesOf(definition).flatMap(([value, others]) =>
        (synonyms ? others : [value]).map((spelling): [string, ListEntry] => [
          spelling,
          { type, value, typos: definition.typos },
        ]),
      ),
    );
  const lists = compileLists([...spellings(false), ...spellings(true)]);
  const patterns = definitions.flatMap(([type, definition]) =>
    definition.patterns.filter((pattern) => !patternFault(pattern)).map((pattern) => ({ type, pattern })),
  );
  const markCounts = tally(examples.flatMap(({ marks }) => marks.map(({ type }) => type)));
  const numeric = new Set(
    examples.flatMap(({ text, marks }) =>
      marks.filter(({ start, end }) => /\d/.test(text.slice(start, end))).map(({ type }) => type),
    ),
  );
  const hasEntities = definitions.length + markCounts.size > 0;
  const read = (hasEntities ? examples : []).map((example): TaggerExample => {
    const pieces = piecesOf(example.text);
    return {
      ...example,
      pieces,
      listed: [...findListed(lists, pieces), ...findPatterns(patterns, example.text, pieces)],
    };
  });
  const ordinary = ordinaryWords(read);
  const closed = new Set(definitions.filter(([, definition]) => definition.closed).map(([type]) => type));
  return {
    locale,
    lists,
    patterns,
    closed,
    markCounts,
    numeric,
    ordinary,
    habits: habitsOf(read, locale),
    tagger: trainTagger(read, ordinary, locale),
    roles: trainRoles(read),
  };
}

export function readByRules(extractor: Extractor, text: string, builtIn: FoundEntity[]): Reading {
  const { lists, patterns, tagger, closed, markCounts } = extractor;
  const pieces = lists.entries.size + patterns.length + markCounts.size ? piecesOf(text) : [];
  const isOrdinary = ordinaryIn(extractor);
  const listed = [...findListed(lists, pieces, isOrdinary), ...findPatterns(patterns, text, pieces)];
  const remembered = findListed(tagger.marked, pieces).filter(
    (span) =>
      !closed.has(span.type) &&
      !builtInType(span.type) &&
      piecesWithin(pieces, span).some(
        ({ folded, isWord }) => isWord && !isOrdinary(folded) && !/^\d+$/.test(folded),
      ),
  );
  // A built-in type goes by the name that the examples give it.
  const spelled = builtIn.map((entity) => {
    const type = markCounts.has(entity.type)
      ? entity.type
      : [...markCounts.keys()].find((name) => sameEntityType(name, entity.type));
    return type ? { ...entity, type, role: type } : entity;
  });
  return {
    text,
    pieces,
    listed: listed.map((span) => entityOf(span, span.value)),
    remembered: remembered.map((span) => entityOf(span, text.slice(span.start, span.end))),
    builtIn: spelled,
  };
}

/** Values that the tagger finds with at least this chance, if the text has this intent. */
export function findLearned(
  extractor: Extractor,
  reading: Reading,
  intent: string,
  leastChance: number,
): FoundEntity[] {
  if (!extractor.tagger.tagsByIntent.has(intent)) return [];
  const { text, pieces, listed, remembered, builtIn } = reading;
  const sentence = { pieces: pieces.slice(0, MAX_TAGGED_PIECES), intent, listed };
  const tagged = tag(extractor.tagger, sentence, ordinaryIn(extractor));
  const known = [...listed, ...remembered, ...builtIn];
  const { habits, locale } = extractor;
  return tidySpans(tagged, { text, pieces, known, habits, isEveryday: everydayIn(locale) }).flatMap(
    (span) => {
      const { type, start, end, chance } = span;
      const within = piecesWithin(pieces, span);
      const isWellTaught = wellTaught(extractor, type);
      if (chance < leastChance || extractor.closed.has(type) || !within.some(({ isWord }) => isWord))
        return [];
      const resolved = [...listed, ...builtIn].find(
        (other) => sameEntityType(other.type, type) && overlap(other, span),
      );
      if (builtInType(type))
        return isWellTaught
          ? [{ ...(resolved ?? entityOf(span, text.slice(start, end))), type, role: type, start, end }]
          : [];
      // With few examples, "to tomorrow" looks just like "to Lyon".
      const isBuiltIn = builtIn.some((other) => other.start <= start && other.end >= end);
      if (isBuiltIn && !isWellTaught && !extractor.numeric.has(type)) return [];
      const entry = extractor.lists.entries.get(keyOf(within))?.find((one) => one.type === type);
      const isSameSpan = resolved?.start === start && resolved.end === end;
      return [entityOf(span, entry?.value ?? (isSameSpan ? resolved.value : text.slice(start, end)))];
    },
  );
}

/** Settles which of the overlapping finds stand, and gives each its role. */
export function settle(
  extractor: Extractor,
  reading: Reading,
  learned: FoundEntity[],
  intent: string,
): FoundEntity[] {
  const { text, pieces, listed, remembered, builtIn } = reading;
  const ruled = longestFirst([...listed, ...builtIn]);
  const isWeak = (entity: FoundEntity): boolean =>
    !listed.includes(entity) && !extractor.markCounts.has(entity.type);
  const taught = (entity: FoundEntity): boolean => wellTaught(extractor, entity.type);
  const tiers = [
    learned.filter(taught),
    ruled.filter((entity) => !isWeak(entity) || ruled.some((twin) => !isWeak(twin) && overlap(twin, entity))),
    longestFirst([...learned, ...remembered].filter((entity) => !taught(entity))).filter(
      (entity, at, all) => entity.start !== all[at - 1]?.start,
    ),
    builtIn,
  ];
  const kept: FoundEntity[] = [];
  const taken = new Uint8Array(reading.text.length);
  for (const tier of tiers) {
    const free = tier.filter(({ start, end }) => !taken.subarray(start, end).includes(1));
    for (const { start, end } of free) taken.fill(1, start, end);
    kept.push(...free);
  }
  const wanted = withoutTurnedDown(extractor, text, kept);
  const spans = [
    ...new Map(wanted.map((entity) => [`${entity.start} ${entity.type}`, entity])).values(),
  ].sort((a, b) => a.start - b.start);
  return spans.map((entity) => ({
    ...entity,
    role: roleOf(extractor.roles.get(entity.type), entity, { pieces, spans, intent }),
  }));
}

/** Built-in values come from readers that have heeded negation already. */
function withoutTurnedDown({ locale, habits }: Extractor, text: string, found: FoundEntity[]): FoundEntity[] {
  const wording = found.length > 0 ? wordingFor(locale) : undefined;
  if (!wording) return found;
  const said = wording.wordsOf(text);
  return found.filter(
    (entity) =>
      builtInType(entity.type) ||
      habits.get(entity.type)?.areTurnedDown ||
      !isTurnedDown(text, said, wording, entity),
  );
}

function wellTaught({ markCounts }: Extractor, type: string): boolean {
  return (markCounts.get(type) ?? 0) >= WELL_TAUGHT;
}

function ordinaryIn({ locale, ordinary }: Extractor): (word: string) => boolean {
  const stopWords = stopWordsFor(locale);
  return (word) => ordinary.has(word) || stopWords.has(word);
}

function entityOf({ type, start, end }: TypedSpan, value: FoundEntity['value']): FoundEntity {
  return { type, role: type, value, start, end };
}
