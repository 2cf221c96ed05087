import { parse } from 'yaml';
import { blankBot } from '../../bot/blank';
import { loadBot } from '../../bot/load';
import { groupBy } from '../../group-by';
import { isRecord } from '../../json';
import { controlOf } from '../../nlu/answers/controls';
import { parseMessage } from '../../nlu/answers/message';
import { readYesNo } from '../../nlu/answers/yes-no';
import { emptyMaterial, type Material } from '../../nlu/exchange/material';
import { mergeMaterials } from '../../nlu/exchange/merge';
import { readRasa } from '../../nlu/exchange/rasa';
import { readableName } from '../names';
import type { NewBot } from '../new-bot';
import { mapOf, mapsOf } from './loose';
import type { Item } from './project';

const BARE_REPLY =
  /(^|[_.-])(affirm\w*|deny|yes|no|confirm|inform|enter_data|agree|disagree|accept|reject|decline)$|^(inform|provide|give)_|肯定|否定|确认|否认/i;

const LONGEST_YES = 20;

/** The reader takes names as text, and YAML makes a number of `synonym: 1`. */
function asTexts(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(asTexts);
  if (!isRecord(data)) return data == null ? '' : String(data);
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, asTexts(value)]));
}

export function readNlu(blocks: unknown, language: string): Material {
  return readRasa({ nlu: asTexts(blocks) }, language);
}

/** What the project teaches: its examples, synonyms, patterns and lookup tables. */
export class Training {
  readonly materials: Material[];
  readonly intents: string[];
  /** The types that examples mark, or that a list or pattern finds. */
  readonly entities: Set<string>;
  readonly #yesOrNo = new Set<string>();

  constructor(
    files: Item[],
    private readonly language: string,
    declared: string[],
    private readonly bot: NewBot,
  ) {
    this.materials = files.map(({ path, data }) => {
      const material = readNlu(
        mapsOf(data.nlu).map(({ metadata: _, ...block }) => block),
        language,
      );
      // The intent is answered by the project's own rule, so the advice on its name does not apply.
      for (const note of material.notes.filter((one) => !one.includes('out_of_scope')))
        bot.leaveOut(note.split(':')[0] ?? '', path, note);
      return { ...material, notes: [] };
    });
    const examples = this.materials.flatMap(({ examples }) => examples);
    const marked = examples.flatMap(({ marks }) => marks.map(({ type }) => type));
    for (const material of this.materials) {
      const isEntity = ({ type }: { type: string }) => marked.includes(type) || declared.includes(type);
      for (const { type } of material.patterns.filter((one) => !isEntity(one)))
        bot.leaveOut(
          `The regex ${type}`,
          'NLU data',
          'It names no entity, so it only gave hints to the classifier.',
        );
      material.patterns = material.patterns.filter(isEntity);
    }
    const listed = this.materials.flatMap(({ values, patterns }) => [...values, ...patterns]);
    const byIntent = groupBy(examples, ({ intent }) => intent);
    this.intents = [...byIntent.keys()];
    for (const [intent, own] of byIntent) {
      const bare = own.filter(
        ({ text }) => text.length <= LONGEST_YES && readYesNo(text, language) !== undefined,
      );
      if (bare.length > own.length / 2) this.#yesOrNo.add(intent);
    }
    this.entities = new Set([...marked, ...listed.map(({ type }) => type)]);
  }

  teach(intent: string, texts: string[]): void {
    const examples = texts.map((text) => ({ locale: this.language, intent, text, marks: [] }));
    this.materials.push({ ...emptyMaterial(), examples });
  }

  /** The intent that has this text for an example. */
  intentOf(text: string): string | undefined {
    return this.materials.flatMap(({ examples }) => examples).find((one) => one.text === text)?.intent;
  }

  /** The value that a synonym stands for, or else the words themselves. */
  meaningOf(words: string): string {
    const groups = this.materials.flatMap(({ values, synonyms }) => [...values, ...synonyms]);
    return groups.find(({ synonyms }) => synonyms.includes(words))?.value ?? words;
  }

  /** An intent for a story's step that gives the visitor's words and no intent. */
  intentFor(words: string): string {
    const [{ text = '' } = {}] = readNlu([{ intent: 'any', examples: [words] }], this.language).examples;
    const known = this.intentOf(text);
    const intent = known ?? (readableName(text) || 'words');
    if (!known) this.teach(intent, [text]);
    return intent;
  }

  /** Whether an intent is a yes, a no or a bare value, which means nothing without the question before it. */
  needsQuestion(intent: string): boolean {
    return BARE_REPLY.test(intent) || this.#yesOrNo.has(intent);
  }

  /** Whether a form would take one of the intent's examples for a wish to cancel it. */
  cancelsForms(intent: string): boolean {
    return this.materials
      .flatMap(({ examples }) => examples)
      .some((one) => one.intent === intent && controlOf(parseMessage(one.text, this.language)) === 'cancel');
  }

  /** Intents with no examples are listed too, as buttons name them. */
  write(allIntents: string[]): void {
    const blank = loadBot(blankBot('')).bot;
    if (!blank) return;
    const { changes, summary } = mergeMaterials(blank, this.materials);
    for (const note of summary.warnings) this.bot.leaveOut(note.split(':')[0] ?? '', 'NLU data', note);
    const file = mapOf(parse([...changes.values()][0] ?? ''));
    const taught = mapOf(file.intents);
    const known = new Set(Object.keys(taught).map((name) => name.toLowerCase()));
    const untaught = allIntents.filter((name) => !known.has(name.toLowerCase())).map((name) => [name, []]);
    this.bot.write(`nlu/${this.language}.yaml`, {
      ...file,
      intents: { ...taught, ...Object.fromEntries(untaught) },
    });
  }
}
