import type { BotFiles } from '@repartee/shared/bot/files';
import { ROLES } from '@repartee/shared/prompts/messages';
import type { Metadata } from '@repartee/shared/prompts/metadata';
import { parseReference, referencesOf, resolvePrompt } from '@repartee/shared/prompts/reference';
import { parseSections } from '@repartee/shared/prompts/sections/parse';
import type { Inputs } from '@repartee/shared/templates/inputs';
import { JINJA } from '@repartee/shared/templates/jinja/dialect';
import { MAKO, MAKO_FILTERS } from '@repartee/shared/templates/mako/dialect';
import type { Syntax } from '@repartee/shared/templates/template';
import type { Suggestion } from '../../../kit/editor/types';
import { attempt } from '../attempt';

/** What is known of the prompt being edited. */
export interface PromptFacts extends Inputs {
  files: BotFiles;
  name: string;
  syntax: Syntax;
  metadata?: Metadata;
}

/** Variables that the bot passes without being asked. */
const PASSED_BY_THE_BOT = new Map([
  ['question', "The visitor's message."],
  ['context', 'From answer_from: the passages, each with id, title and text.'],
  ['chat_history', 'The earlier messages, each with role and content.'],
  ['locale', "The conversation's language."],
]);

const INCLUDE_OPENERS: Record<Syntax, RegExp> = {
  jinja: /\{%[-+]?\s*(?:include|import|from|extends)\s+["']([^"']*)$/,
  braces: /\{include +([^\s{}]*)$/,
  mako: /<%include\s+file=["']([^"']*)$/,
};

const JINJA_BLOCKS = {
  if: ' if $1 %}\n$0\n{% endif %}',
  for: ' for $1 in $2 %}\n$0\n{% endfor %}',
  include: ' include "$1" %}',
  set: ' set $1 = $2 %}',
  else: ' else %}',
  elif: ' elif $1 %}',
  endif: ' endif %}',
  endfor: ' endfor %}',
  macro: ' macro $1($2) %}\n$0\n{% endmacro %}',
  raw: ' raw %}$0{% endraw %}',
};
const BRACES_BLOCKS = {
  if: 'if $1}$0{end}',
  switch: 'switch $1}\n{case $2}\n$0\n{end}',
  include: 'include $1}',
  else: 'else}',
  end: 'end}',
  case: 'case $1}',
};
const MAKO_BLOCKS = {
  if: ' if $1:\n$0\n% endif',
  for: ' for $1 in $2:\n$0\n% endfor',
  elif: ' elif $1:',
  else: ' else:',
};

function blocks(snippets: Record<string, string>, from: number): Suggestion[] {
  return Object.entries(snippets).map(([label, snippet]) => ({ label, snippet, from, kind: 'Keyword' }));
}

function named(labels: Iterable<string>, kind: Suggestion['kind'], from?: number): Suggestion[] {
  return Array.from(new Set(labels), (label) => ({ label, kind, from }));
}

function describeName(name: string, { metadata, variables, flags }: PromptFacts): string | undefined {
  const flag = flags.find((each) => each.name === name) ?? metadata?.flags.get(name);
  if (flag)
    return [`Flag: ${flag.values?.join(', ') ?? 'true or false'}.`, metadata?.flags.get(name)?.description]
      .filter(Boolean)
      .join('\n');
  const description = metadata?.variables.get(name)?.description ?? PASSED_BY_THE_BOT.get(name);
  const variable = variables.find((each) => each.name === name);
  if (!variable) return description;
  const shape =
    variable.shape === 'text'
      ? ''
      : `, a ${variable.shape}${variable.fields.length ? ` with ${variable.fields.join(', ')}` : ''}`;
  return [`${variable.optional ? 'Optional variable' : 'Variable'}${shape}.`, description]
    .filter(Boolean)
    .join('\n');
}

function variableNames(known: PromptFacts, text: string): Suggestion[] {
  const locals = Array.from(text.matchAll(/%-?\s*(?:for|set) +(\w+)/g), ([, name = '']) => name);
  const names = [
    ...known.variables.map(({ name }) => name),
    ...(known.metadata?.variables.keys() ?? []),
    ...locals,
    ...PASSED_BY_THE_BOT.keys(),
  ];
  return named(names, 'Variable').map((each) => ({
    ...each,
    detail: describeName(each.label, known)?.split('\n').at(-1),
  }));
}

function includeNames(typed: string, { files, name }: PromptFacts, offset: number): Suggestion[] {
  const [reference = '', anchor] = typed.split('#');
  if (anchor === undefined)
    return named(
      referencesOf(files).filter((each) => parseReference(each).name !== name),
      'File',
      offset - typed.length,
    );
  const source = attempt(() => resolvePrompt(files, reference).template.source).value ?? '';
  return named(parseSections(source).anchors.keys(), 'Property', offset - anchor.length);
}

function inBraces(line: string, before: string, known: PromptFacts): Suggestion[] {
  const [, keyword, typed] = /(?<!\{)\{(?:(if|switch|case) +!?)?(\w*)$/.exec(line) ?? [];
  const flags = [
    ...known.flags,
    ...Array.from(known.metadata?.flags ?? [], ([name, { values }]) => ({ name, values })),
  ];
  if (typed === undefined) return [];
  if (keyword === 'case') {
    const name = [...before.matchAll(/\{switch +(\w+)\}/g)].at(-1)?.[1];
    return named(
      flags.flatMap((flag) => (flag.name === name && flag.values) || []),
      'Property',
    );
  }
  if (keyword)
    return named(
      flags.flatMap(({ name, values }) => (Boolean(values) === (keyword === 'switch') ? name : [])),
      'Property',
    );
  return [...variableNames(known, ''), ...blocks(BRACES_BLOCKS, before.length - typed.length)];
}

function inExpression(code: string, before: string, known: PromptFacts): Suggestion[] {
  const isJinja = known.syntax === 'jinja';
  if (/\|\s*\w*$/.test(code))
    return named(isJinja ? JINJA.filters.keys() : Object.keys(MAKO_FILTERS), 'Function');
  if (isJinja && /\bis\s+(not\s+)?\w*$/.test(code))
    return named(
      [...JINJA.tests.keys()].filter((name) => /^\w/.test(name)),
      'Function',
    );
  const owner = /(\w+)\.\w*$/.exec(code)?.[1];
  if (owner === undefined)
    return [...variableNames(known, before), ...named((isJinja ? JINJA : MAKO).globals.keys(), 'Function')];
  if (owner === 'loop') return named(['index', 'first', 'last'], 'Property');
  const list =
    [...before.matchAll(/for +(\w+) +in +(\w+)/g)].findLast(([, item]) => item === owner)?.[2] ?? owner;
  const usual =
    list === 'context' ? ['id', 'title', 'text'] : list === 'chat_history' ? ['role', 'content'] : [];
  return named([...usual, ...(known.variables.find(({ name }) => name === list)?.fields ?? [])], 'Property');
}

export function complete(text: string, offset: number, known: PromptFacts): Suggestion[] {
  const before = text.slice(0, offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const included = INCLUDE_OPENERS[known.syntax].exec(line)?.[1];
  if (included !== undefined) return includeNames(included, known, offset);
  if (/^\s*<\w*$/.test(line))
    return ROLES.map((role) => ({ label: role, snippet: `${role}>\n$0\n</${role}>`, kind: 'Snippet' }));
  if (known.syntax === 'braces') return inBraces(line, before, known);

  const isJinja = known.syntax === 'jinja';
  const [, space, word] = (isJinja ? /\{%-?( *)(\w*)$/ : /^\s*%( *)(\w*)$/).exec(line) ?? [];
  if (word !== undefined) {
    return blocks(isJinja ? JINJA_BLOCKS : MAKO_BLOCKS, offset - word.length).map((each) =>
      space ? { ...each, snippet: each.snippet?.trimStart() } : each,
    );
  }
  const code = (isJinja ? /\{[{%]((?:(?![}%]\}).)*)$/ : /(?:\$\{|^\s*%)([^}]*)$/).exec(line)?.[1];
  return code === undefined ? [] : inExpression(code, before, known);
}

const PREVIEW_LENGTH = 400;

export function hover(text: string, offset: number, known: PromptFacts): string | undefined {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  const after = text.slice(offset, offset + 200);
  const included = INCLUDE_OPENERS[known.syntax].exec(before)?.[1];
  if (included !== undefined) {
    const { value: prompt, error } = attempt(() =>
      resolvePrompt(known.files, included + (/^[^\s"'{}]*/.exec(after)?.[0] ?? '')),
    );
    if (error) return error.message;
    const { source } = prompt.template;
    return `${prompt.id}\n\n${source.slice(0, PREVIEW_LENGTH)}${source.length > PREVIEW_LENGTH ? '…' : ''}`;
  }
  const isInTag = /\{[^}]*$/.test(before) || (known.syntax === 'mako' && /^\s*%/.test(before));
  return isInTag
    ? describeName((/\w*$/.exec(before)?.[0] ?? '') + (/^\w*/.exec(after)?.[0] ?? ''), known)
    : undefined;
}
