import { isTemplated } from '../../bot/uses';
import { quoted, template } from '../literal';
import type { Names } from '../names';
import type { Agent, Intent, Parameter } from './agent';
import type { Entities, ValueType } from './entities';

/** A value that is read from the message into a variable: a parameter, or one part of a composite one. */
export interface Slot {
  parameter: Parameter;
  /** The alias of a composite's part. */
  part?: string;
  variable: string;
  type: ValueType;
  isRequired: boolean;
  /** The entity, with a role if the intent has several of its type. */
  label: string;
}

const WORD = '[\\p{L}\\p{N}_-]';
/** `$size`, `$size.original`, `#order.size` and `${size}`. Two dollars are one. */
const REFERENCE = new RegExp(`\\$\\$|\\$\\{([^{}]+)\\}|([$#])(${WORD}+(?:\\.${WORD}+)*)`, 'gu');

/** `.name` where an expression allows it, and `["a-name"]` elsewhere. */
function key(name: string): string {
  return /^[a-z]\w*$/i.test(name) && !/^(items|keys|values|get)$/.test(name)
    ? `.${name}`
    : `[${quoted(name)}]`;
}

/** An intent's parameters, as variables. */
export class Parameters {
  readonly slots: Slot[];
  readonly all: Parameter[];
  /** By variable, the one that keeps the visitor's own words for it, if anything reads them. */
  readonly originals = new Map<string, string>();
  /** The references that lead nowhere. */
  readonly unknown = new Set<string>();

  constructor(
    private readonly intent: Intent,
    private readonly agent: Agent,
    entities: Entities,
    private readonly variables: Names,
  ) {
    this.all = intent.parameters.filter(({ name }) => name !== '');
    const slots = this.all.flatMap((parameter) => {
      const { name, dataType, required } = parameter;
      const parts = entities.partsOf(dataType);
      const pieces =
        parts.length > 0 ? parts : [{ alias: undefined, type: dataType || '@sys.any', isNeeded: true }];
      return pieces.map(({ alias, type, isNeeded }, at) => ({
        parameter,
        part: alias,
        variable: this.#variableFor(name, alias),
        type: entities.typeOf(type),
        isRequired: required && (isNeeded || (at === 0 && !pieces.some((piece) => piece.isNeeded))),
      }));
    });
    this.slots = slots.map((slot) => {
      const { entity } = slot.type;
      const hasRival = slots.some((other) => other !== slot && other.type.entity === entity);
      return { ...slot, label: hasRival && slot.variable !== entity ? `${entity}:${slot.variable}` : entity };
    });
  }

  /** Another intent may run while a form waits, so a form shares no variable with one. */
  #variableFor(name: string, part = ''): string {
    const { intent, agent } = this;
    const title = `${name} ${part}`;
    const isShared = agent.intents.some(
      (other) => other !== intent && other.parameters.some((one) => one.name === name),
    );
    if (!isShared || !this.all.some(({ required }) => required)) return this.variables.of(title);
    return this.variables.of(`${intent.name}\n${title}`, `${title} ${intent.name}`);
  }

  /** A response or prompt as a template. */
  text(source: string): string {
    return template(source.trim(), REFERENCE, (found) => this.#expression(found, true)).replaceAll(
      '{{ "$" }}',
      '$',
    );
  }

  /** A default or a fixed value. A lone reference keeps its type. */
  value(source: string): string {
    return template(source.trim(), REFERENCE, (found) => this.#expression(found, false));
  }

  /** The expressions that a text prints. */
  printedBy(source: string): string[] {
    const all = [...source.matchAll(REFERENCE)].filter(([whole]) => whole !== '$$');
    return [...new Set(all.flatMap((found) => this.#expression(found, false) ?? []))];
  }

  /** What a slot holds when the message has nothing for it. */
  fallback({ parameter: { name, value, defaultValue }, part }: Slot): string | undefined {
    const given = [/^\$/.test(value) ? '' : value, defaultValue].filter((one) => one.trim() !== '');
    const sources = given.map((one) => this.value(part && /^#\S+$/.test(one) ? `${one}.${part}` : one));
    const fromEvent = this.intent.events.length > 0 && !part ? [`{{ params${key(name)} }}`] : [];
    const templates = [...new Set([...fromEvent, ...sources])];
    if (templates.length < 2) return templates[0];
    const expressions = templates.map(
      (one) => /^\{\{ ([^{}]*) \}\}$/.exec(one)?.[1] ?? (isTemplated(one) ? undefined : quoted(one)),
    );
    return expressions.includes(undefined) ? sources[0] : `{{ ${expressions.join(' or ')} }}`;
  }

  /** Every parameter by its name in Dialogflow, as a webhook and the contexts get them. */
  values(withOriginals = false): Record<string, unknown> | undefined {
    const entries = this.all.flatMap((parameter): [string, unknown][] => {
      const { name, dataType, isList } = parameter;
      const slots = this.slots.filter((slot) => slot.parameter === parameter);
      const [first] = slots;
      if (!first) return [];
      if (first.part)
        return [
          [name, Object.fromEntries(slots.map(({ part, variable }) => [part, `{{ vars.${variable} }}`]))],
        ];
      const own = this.#own(first, []);
      const value = isList
        ? `${own} or []`
        : dataType === '@sys.person'
          ? `dict(name=${own}) if ${own} else none`
          : own;
      const original: [string, string][] = withOriginals
        ? [[`${name}.original`, `{{ ${this.#own(first, ['original'])} }}`]]
        : [];
      return [[name, `{{ ${value} }}`], ...original];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  #own({ variable, parameter }: Slot, path: string[]): string {
    if (path[0] !== 'original' && !/^\$.*\.original$/.test(parameter.value)) return `vars.${variable}`;
    const words = this.variables.of(`${variable}\nwords`, `words for ${variable}`);
    this.originals.set(variable, words);
    return `vars.${words} or vars.${variable}`;
  }

  #expression(
    [whole, braced, sign = '$', plain = '']: RegExpMatchArray,
    isPrinted: boolean,
  ): string | undefined {
    if (whole === '$$') return '"$"';
    const [head = '', ...path] = (braced ?? plain).split('.');
    const inWords = (expression: string) =>
      isPrinted ? `${/ or /.test(expression) ? `(${expression})` : expression} | in_words` : expression;
    if (sign === '#') {
      const elsewhere = this.#elsewhere(head.toLowerCase(), path);
      return elsewhere && inWords(elsewhere);
    }
    const isMeant = ({ parameter }: Slot) => parameter.name === head || parameter.value === `$${head}`;
    const named = this.slots.filter(({ parameter }) => parameter.name === head);
    const slots = named.length > 0 ? named : this.slots.filter(isMeant);
    const slot = slots.find(({ part }) => !part || part === path[0]);
    if (slot) {
      const isRecordField = slot.type.entity === 'money' && /^(amount|currency)$/.test(path[0] ?? '');
      const own = this.#own(slot, slot.part ? path.slice(1) : path);
      if (isRecordField) return `vars.${slot.variable}.${path[0]}`;
      return slot.type.isStructured || slot.parameter.isList ? inWords(own) : own;
    }
    if (slots.length > 0)
      return `[${slots.map((one) => this.#own(one, path)).join(', ')}] | select | join(" ")`;
    // "$20" is a price.
    if (/^\p{L}/u.test(head)) this.unknown.add(whole);
    return undefined;
  }

  /** A parameter of a context or of an event. A hashtag is neither. */
  #elsewhere(holder: string, [name, ...path]: string[]): string | undefined {
    if (!name) return undefined;
    if (this.intent.events.some((event) => event.name.toLowerCase() === holder))
      return `params${[name, ...path].map(key).join('')}`;
    const topic = `topics${key(holder)}`;
    if (path[0] === 'original') return `${topic}${key(`${name}.original`)} or ${topic}${key(name)}`;
    return `${topic}${[name, ...path].map(key).join('')}`;
  }
}
