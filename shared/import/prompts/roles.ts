import { linesOf } from '../../prompts/sections/markup';
import { literal, quoted } from '../literal';
import { piecesOf } from './jinja';

// Other formats mark where a message starts, and ours wraps each in tags. A reader writes marks into its
// template with `roleMark` and `historyMark`, and `withSections` turns them into sections.

const ROLES = new Map([
  ...['system', 'developer'].map((name) => [name, 'system'] as const),
  ...['assistant', 'model'].map((name) => [name, 'assistant'] as const),
  ...['user', 'human'].map((name) => [name, 'user'] as const),
]);

/** Starts a message whose role an expression gives. */
export const computedRoleMark = (expression: string): string => `{% role ${expression} %}`;

export function roleMark(role: string, lose: (what: string) => void): string {
  const ours = ROLES.get(role.toLowerCase());
  if (!ours) lose(`A message of the role "${role}" becomes a user's message.`);
  return computedRoleMark(quoted(ours ?? 'user'));
}

/** The messages of a list, each in its role. */
export function historyMark(list: string): string {
  return `{% for message in ${list} %}${computedRoleMark('message.role')}{{ message.content }}{% endfor %}`;
}

interface Token {
  kind: 'content' | 'silent' | 'role' | 'opens' | 'branches' | 'closes';
  text: string;
  /** It is a tag of a loop or condition in which a message starts. */
  holdsRole?: boolean;
}

function tagToken(tag: string): Token {
  const [, word = '', rest = ''] = /^\{%[-+]?\s*(\w+)(.*?)[-+]?%\}$/s.exec(tag) ?? [];
  if (word === 'role') return { kind: 'role', text: rest.trim() };
  if (word === 'raw')
    return { kind: 'content', text: withoutRoleTags(literal(tag.replace(/^.*?%\}|\{%[^%]*%\}$/gs, ''))) };
  if (word === 'if' || word === 'for') return { kind: 'opens', text: tag };
  if (word === 'else' || word === 'elif') return { kind: 'branches', text: tag };
  if (word === 'endif' || word === 'endfor') return { kind: 'closes', text: tag };
  return { kind: tag.startsWith('{#') ? 'silent' : 'content', text: tag };
}

/** In the source these are plain words, and here they would start or end a message. */
const withoutRoleTags = (text: string): string =>
  text.replace(/<\/?(system|user|assistant)(?=[\s>])/g, '{{ "$&" }}');

function tokensOf(template: string): Token[] {
  const tokens = piecesOf(template).map(
    (piece, at): Token =>
      at % 2 ? tagToken(piece) : { kind: piece.trim() ? 'content' : 'silent', text: withoutRoleTags(piece) },
  );
  const open: Token[][] = [];
  for (const token of tokens) {
    if (token.kind === 'opens') open.push([token]);
    if (token.kind === 'role') for (const [first] of open) if (first) first.holdsRole = true;
    if (token.kind !== 'branches' && token.kind !== 'closes') continue;
    open.at(-1)?.push(token);
    const tags = token.kind === 'closes' ? (open.pop() ?? []) : [];
    for (const tag of tags) tag.holdsRole = tags[0]?.holdsRole;
  }
  return tokens;
}

/** A role's tag. Tags count only as the author wrote them, so a computed role chooses among the three. */
function tagOf(role: string, slash = ''): string {
  const fixed = /^"(system|user|assistant)"$/.exec(role)?.[1];
  if (fixed) return `<${slash}${fixed}>`;
  const answers = `{% elif ${role} in ["assistant", "model"] %}<${slash}assistant>`;
  return `{% if ${role} == "system" %}<${slash}system>${answers}{% else %}<${slash}user>{% endif %}`;
}

/** A code fence that is never closed would hide the tags after it. */
function withClosedFences(text: string): string {
  return linesOf(`${text}\n`).at(-1)?.isCode ? text.replace(/^( *)(`{3,}|~{3,})/gm, '$1{{ "$2" }}') : text;
}

const trimmed = (text: string): string => withClosedFences(text.replace(/^\s*\n/, '').trimEnd());

/** Each message in tags of its own. Undefined if some text's role depends on the way taken to it. */
function plainSections(tokens: Token[], first: string): string | undefined {
  const parts: string[] = [];
  let role: string | undefined = first;
  let text = '';
  let hasContent = false;
  for (const token of [...tokens, { kind: 'role', text: first } satisfies Token]) {
    if (token.kind !== 'role' && !token.holdsRole) {
      hasContent ||= token.kind !== 'silent';
      text += token.text;
      continue;
    }
    if (hasContent && role === undefined) return undefined;
    if (hasContent && role) parts.push(tagOf(role), trimmed(text), tagOf(role, '/'));
    if (token.holdsRole) parts.push(token.text);
    [role, text, hasContent] = [token.holdsRole ? undefined : token.text, '', false];
  }
  return `${parts.join('\n')}\n`;
}

/** The template itself keeps track of which message is open. */
function trackedSections(tokens: Token[], first: string): string {
  const close = `\n${tagOf('open_message.role', '/')}\n`;
  const start = (role: string) => `${close}{% set open_message.role = ${role} %}${tagOf(role)}\n`;
  const body = tokens.map(({ kind, text }) => (kind === 'role' ? start(text) : text)).join('');
  return `{% set open_message = namespace(role=${first}) %}${tagOf(first)}\n${withClosedFences(body)}${close}`;
}

/** `firstRole` is that of any text before the first mark. */
export function withSections(template: string, firstRole: 'system' | 'user'): string {
  const tokens = tokensOf(template);
  if (firstRole === 'user' && !tokens.some(({ kind }) => kind === 'role'))
    return tokens.map(({ text }) => text).join('');
  return plainSections(tokens, quoted(firstRole)) ?? trackedSections(tokens, quoted(firstRole));
}
