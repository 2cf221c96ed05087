import { writePath } from '../../bot/conditions/rules';
import { readIntentPayload, wordsPayload } from '../../bot/intent-payload';
import { localName } from '../../bot/schema/action-server';
import type { RawAction } from '../../bot/schema/fields';
import { groupBy } from '../../group-by';
import { ownValue } from '../../json';
import { hashOf } from '../../random/hash';
import { capitalised } from '../../text/wording';
import { ifElse } from '../branches';
import { literal, literalData, quoted, template } from '../literal';
import { readableName } from '../names';
import type { NewBot } from '../new-bot';
import { constant, readCondition, variable } from './conditions';
import type { Domain } from './domain';
import { type Data, jsonOf, mapOf, mapsOf, textOf, unique } from './loose';

export const PLACEHOLDER = /\{([\p{L}_][\p{L}\p{M}\p{N}_.-]*)\}/gu;

const UNKNOWN = '?';

const CHANNELS: Record<string, string> = {
  telegram: 'telegram',
  facebook: 'messenger',
  twilio: 'whatsapp',
  whatsapp: 'whatsapp',
  rest: 'web',
  socketio: 'web',
};

/** `utter_ask_name` as "Ask name". */
export const titleOf = (name: string): string =>
  capitalised(
    name
      .replace(/^(utter|action|flow)_/, '')
      .replace(/[_/-]+/g, ' ')
      .trim(),
  );

export const buttonsOf = (variant: Data): Data[] => [
  ...mapsOf(variant.buttons),
  ...mapsOf(variant.quick_replies),
];

/** The domain's responses as steps. One text stays in place, variants are a label, and the rest is a card. */
export class Responses {
  readonly labels: Record<string, string | string[]> = {};
  readonly #steps = new Map<string, RawAction[]>();

  constructor(
    private readonly domain: Domain,
    private readonly bot: NewBot,
    /** An action server may send any response by its name, so then each must keep one. */
    private readonly keepsNames: boolean,
  ) {}

  has(name: string): boolean {
    return this.domain.responses.has(name);
  }

  /** A response for a story's step that gives the bot's words outright. */
  add(text: string): string {
    const name = `utter_${readableName(text)}_${hashOf(text).toString(36)}`;
    this.domain.responses.set(name, [{ text }]);
    return name;
  }

  steps(name: string): RawAction[] {
    const steps = this.#steps.get(name) ?? this.#write(name);
    this.#steps.set(name, steps);
    return steps;
  }

  /** Writes the responses that no step says, so that none is lost. */
  finish(): void {
    for (const name of this.domain.responses.keys()) {
      if (!this.#steps.has(name)) this.#write(name, true);
    }
  }

  #write(name: string, keepsName = this.keepsNames): RawAction[] {
    const own = localName(name);
    const variants = this.domain.responses.get(name) ?? [];
    this.bot.count('response', variants.length > 0);
    const isPlain = variants.every(
      ({ text, metadata: _, id: _id, ...rest }) => text && !Object.keys(rest).length,
    );
    if (isPlain) return this.#message(name, variants, keepsName);
    const steps = this.#byCondition(name, variants);
    if (!keepsName && steps.length === 1 && !variants.some(({ condition }) => condition)) return steps;
    this.bot.write(`replies/${own}.yaml`, { title: titleOf(name), do: steps });
    return [{ reply: own }];
  }

  #byCondition(name: string, variants: Data[]): RawAction[] {
    const groups = groupBy(variants, ({ condition }) => this.#condition(condition) ?? UNKNOWN);
    if (groups.delete(UNKNOWN))
      this.bot.leaveOut(
        'A variant',
        `Response ${name}`,
        'Its condition reads more than slots and plain values.',
      );
    let steps = this.#byChannel(name, groups.get('') ?? []);
    for (const [test, group] of [...groups].reverse()) {
      if (test) steps = [ifElse(test, this.#byChannel(name, group), steps)];
    }
    return steps;
  }

  #condition(condition: unknown): string | undefined {
    if (typeof condition === 'string') return readCondition(condition);
    const tests = mapsOf(condition).map(
      ({ name, value }) => `${variable(textOf(name))} == ${constant(jsonOf(value))}`,
    );
    return tests.join(' and ');
  }

  #byChannel(name: string, variants: Data[]): RawAction[] {
    const groups = groupBy(variants, ({ channel }) =>
      channel ? (ownValue(CHANNELS, textOf(channel)) ?? UNKNOWN) : 'otherwise',
    );
    for (const { channel } of groups.get(UNKNOWN) ?? [])
      this.bot.leaveOut(`The variant for ${channel}`, `Response ${name}`, 'There is no such channel here.');
    const lists = [...groups].flatMap(([channel, group]) =>
      channel !== UNKNOWN ? [[channel, this.#message(name, group)] as const] : [],
    );
    const [first, second] = lists;
    if (!first) return [];
    return !second && first[0] === 'otherwise' ? first[1] : [{ per_channel: Object.fromEntries(lists) }];
  }

  #message(name: string, variants: Data[], keepsName = false): RawAction[] {
    const [first] = variants;
    if (!first) return [];
    const extras = ({ image, custom, attachment, elements, ...rest }: Data) =>
      JSON.stringify([buttonsOf(rest).map(({ payload }) => payload), image, custom, attachment, elements]);
    const alike = variants.filter((variant) => extras(variant) === extras(first));
    if (alike.length < variants.length)
      this.bot.leaveOut(
        'Variants with other buttons or pictures',
        `Response ${name}`,
        'Only texts can vary.',
      );
    const texts = unique(alike.map((variant) => this.#wording(variant))).filter(Boolean);
    const text = texts.length > 1 || keepsName ? this.#label(name, texts) : texts[0];
    const options = buttonsOf(first).map((button) => this.#button(button));
    const steps: RawAction[] = options.length
      ? [{ buttons: { text, options } }]
      : text
        ? [{ say: text }]
        : [];
    if (textOf(first.image)) steps.push({ image: this.#text(first.image) });
    if (textOf(first.attachment)) steps.push({ document: this.#text(first.attachment) });
    const cards = mapsOf(first.elements).map((card) => ({
      title: this.#text(card.title),
      subtitle: this.#text(card.subtitle) || undefined,
      image: this.#text(card.image_url) || undefined,
      buttons: buttonsOf(card).map((button) => this.#button(button)),
    }));
    if (cards.length > 0) steps.push({ carousel: cards });
    const custom = first.custom ?? (textOf(first.attachment) ? undefined : first.attachment);
    if (custom) {
      this.bot.leaveOut(
        'The look of a custom payload',
        `Response ${name}`,
        'It is sent as a raw message, which only your own client can draw.',
      );
      steps.push({ raw: literalData(Array.isArray(custom) || textOf(custom) ? { custom } : custom) });
    }
    return steps;
  }

  #label(name: string, texts: string[]): string {
    let own = localName(name);
    for (let number = 2; Object.hasOwn(this.labels, own); number++) own = `${localName(name)}_${number}`;
    this.labels[own] = texts.length === 1 ? (texts[0] ?? '') : texts;
    return `{{ label(${quoted(own)}) }}`;
  }

  #button({ title, payload, url }: Data): Data {
    const [shown, sent] = [this.#text(title), textOf(payload).trim()];
    if (url) return { title: shown, url: this.#text(url) };
    if (!sent || sent === textOf(title)) return { title: shown };
    const namesIntent = readIntentPayload(sent.replace(PLACEHOLDER, ''));
    return { title: shown, payload: namesIntent ? this.#text(sent) : wordsPayload(sent) };
  }

  #wording({ text, metadata }: Data): string {
    if (mapOf(metadata).template !== 'jinja') return this.#text(text);
    // This one was written as a template, and only its slots go by other names here.
    const names = /"[^"]*"|'[^']*'|(?<![\w.])(?:slots\.)?([A-Za-z_]\w*)/g;
    return textOf(text)
      .trim()
      .replace(/\{[{%].*?[}%]\}/gs, (tag) =>
        tag.replace(names, (word, slot = '') => (this.domain.slots.has(slot) ? variable(slot) : word)),
      );
  }

  #text(given: unknown): string {
    const text = textOf(given).trim();
    // Rasa fills texts with Python's format, where a doubled brace stands for one.
    const plain = (piece: string) => literal(text.includes('{{') ? piece.replace(/([{}])\1/g, '$1') : piece);
    const translate = ({ 1: name = '', 0: whole, index }: RegExpExecArray) => {
      if (text[index - 1] === '{' && text[index + whole.length] === '}') return undefined;
      if (this.domain.slots.has(name)) return variable(name);
      return this.keepsNames ? writePath(['params', name]) : undefined;
    };
    return template(text, PLACEHOLDER, translate, plain);
  }
}
