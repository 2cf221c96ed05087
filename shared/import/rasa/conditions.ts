import { writePath } from '../../bot/conditions/rules';
import type { Json } from '../../json';
import { quoted } from '../literal';

export const variable = (slot: string): string => writePath(['vars', slot]);

export function constant(value: Json): string {
  return typeof value === 'string' ? quoted(value) : value === null ? 'none' : JSON.stringify(value);
}

export function isOneOf(subject: string, values: readonly string[]): string {
  const list = values.map(quoted).join(', ');
  return values.length === 1 ? `${subject} == ${list}` : `${subject} in [${list}]`;
}

const TOKEN = /"[^"]*"|'[^']*'|[<>!=]=?|[(){}]|[^\s(){}<>!="']+/g;
const WORDS: Record<string, string> = {
  true: 'true',
  false: 'false',
  null: 'none',
  none: 'none',
  undefined: 'none',
};
const SIGNS = ['<', '<=', '>', '>=', '=', '==', '!=', 'is', 'contains'];

/** A condition of a flow or response, which is in the language of pypred. Undefined if it cannot be said here. */
export function readCondition(
  source: string,
  slotAs: (slot: string) => string = variable,
): string | undefined {
  const tokens: string[] = source.match(TOKEN) ?? [];
  let isUnderstood = true;
  const takes = (word: string) => tokens[0]?.toLowerCase() === word && tokens.shift() !== undefined;

  function operand(): string {
    if (takes('(')) {
      const inner = joined();
      isUnderstood &&= takes(')');
      return `(${inner})`;
    }
    if (takes('{')) {
      const items: string[] = [];
      while (tokens.length > 0 && !takes('}')) if (!takes(',')) items.push(operand());
      return `[${items.join(', ')}]`;
    }
    const token = tokens.shift() ?? '';
    if (/^["']/.test(token)) return quoted(token.slice(1, -1));
    if (/^-?\d+(\.\d+)?$/.test(token)) return token;
    const [root, slot, ...keys] = token.split('.');
    if (root === 'slots' && slot) return writePath([slotAs(slot), ...keys]);
    isUnderstood &&= Object.hasOwn(WORDS, token.toLowerCase());
    return WORDS[token.toLowerCase()] ?? '';
  }

  function comparison(): string {
    if (takes('not')) return `not ${comparison()}`;
    const left = operand();
    const sign = SIGNS.find(takes);
    if (!sign) return left;
    if (sign === 'contains') return `${operand()} in (${left} or [])`;
    const differs = sign === '!=' || (sign === 'is' && takes('not'));
    if (takes('empty')) return differs ? left : `not ${left}`;
    return `${left} ${differs ? '!=' : /^[<>]/.test(sign) ? sign : '=='} ${operand()}`;
  }

  function joined(): string {
    let written = comparison();
    for (let word = ['and', 'or'].find(takes); word; word = ['and', 'or'].find(takes))
      written += ` ${word} ${comparison()}`;
    return written;
  }

  const expression = joined();
  return isUnderstood && tokens.length === 0 ? expression : undefined;
}
