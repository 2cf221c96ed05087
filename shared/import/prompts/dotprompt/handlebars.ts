import { type AST, parse } from '@handlebars/parser';
import { messageOf, ReparteeError } from '../../../errors';
import { literal } from '../../literal';
import { type Fields, fieldsOf, itemsOf } from '../../untyped';
import { variableName } from '../jinja';
import type { PromptSource } from '../prompt-format';
import { computedRoleMark, historyMark, roleMark } from '../roles';
import {
  type Call,
  codeOf,
  helperCode,
  nameOf,
  optionOf,
  readValue,
  type Scope,
  type Value,
} from './expressions';

const MOST_PARTIALS = 500;

interface Place extends Scope {
  /** The partials being written out, outermost first. */
  partials: string[];
  openPartial(name: string): AST.Program | undefined;
}

const hasType = ({ schema }: Value, type: string): boolean => itemsOf(schema?.type).includes(type);

function parsed(template: string): AST.Program {
  // Handlebars has no comparisons, yet people write them, and their meaning is plain.
  const names: Fields = { '==': 'eq', '!=': 'ne', '>': 'gt', '>=': 'gte', '<': 'lt', '<=': 'lte' };
  const mended = template.replace(
    /(\{\{~?(?:#if|#unless|else if) +)([\w.@]+) +([=!]=|[<>]=?)=? +([\w.]+|"[^"]*")(?= *~?\}\})/g,
    (_, start, left, sign, right) => `${start}(${names[sign]} ${left} ${right})`,
  );
  try {
    return parse(mended);
  } catch (error) {
    const reason = messageOf(error).split('\n')[0]?.replace(/:$/, '');
    throw new ReparteeError('invalid_import', `Its template is not valid Handlebars: ${reason}.`);
  }
}

function roleOf({ params: [role] }: Call, place: Place): string {
  return role?.type === 'StringLiteral'
    ? roleMark((role as AST.StringLiteral).value, place.lose)
    : computedRoleMark(codeOf(readValue(role, place)));
}

function print(node: AST.MustacheStatement, place: Place): string {
  const name = nameOf(node);
  const isHelper = node.params.length > 0 || node.hash !== undefined;
  if (name === 'history') return historyMark('chat_history') + roleMark('model', place.lose);
  if (name === 'role' && isHelper) return roleOf(node, place);
  if (isHelper && ['media', 'section', 'log'].includes(name)) {
    place.lose(`{{${name}}} is left out, as a prompt holds only text.`);
    return '';
  }
  if (isHelper) return `{{ ${helperCode(node, place)} }}`;
  const value =
    node.path.type === 'StringLiteral'
      ? { code: variableName(name, place.lose) }
      : readValue(node.path, place);
  const filter = hasType(value, 'boolean') ? ' | lower' : hasType(value, 'array') ? ' | join(",")' : '';
  return `{{ ${codeOf(value)}${filter} }}`;
}

function inside(place: Place, context: Value, names: [string | undefined, Value][]): Place {
  const given = names.flatMap(([name, value]) => (name ? [[name, value] as const] : []));
  return {
    ...place,
    contexts: [...place.contexts, context],
    names: new Map([...place.names, ...given]),
    present: [...place.present, context.code],
  };
}

const otherwise = ({ inverse }: AST.BlockStatement, place: Place): string =>
  inverse ? `{% else %}${write(inverse, place)}` : '';

/** `items` is the list to go through, if the value may be no list. */
function loop(node: AST.BlockStatement, list: Value, place: Place, items?: string): string {
  const suffix = place.contexts.length > 1 ? `_${place.contexts.length}` : '';
  const [item, key] = [`each_item${suffix}`, `each_key${suffix}`];
  const usesKey = JSON.stringify(node.program).includes('"@key"') && !hasType(list, 'array');
  const isMap = !items && (hasType(list, 'object') || usesKey);
  const position = { code: isMap ? key : 'loop.index0' };
  const context = { code: item, schema: fieldsOf(list.schema?.items) };
  const [itemName, keyName] = node.program?.blockParams ?? [];
  const inner = inside(place, context, [
    [itemName, context],
    [keyName, position],
    ['@key', position],
  ]);
  const code = codeOf(list);
  const head = isMap ? `${key}, ${item} in (${code} or {}).items()` : `${item} in ${items ?? code}`;
  return `{% for ${head} %}${write(node.program, inner)}${otherwise(node, place)}{% endfor %}`;
}

function block(node: AST.BlockStatement, place: Place): string {
  const name = nameOf(node);
  const [value, other] = [readValue(node.params[0] ?? node.path, place), readValue(node.params[1], place)];
  const code = codeOf(value);
  const when = (test: string, within = place) =>
    `{% if ${test} %}${write(node.program, within)}${otherwise(node, place)}{% endif %}`;
  if (node.params.length === 0) {
    // A Mustache section repeats for a list, opens a record, and else is a condition.
    if (!node.program || hasType(value, 'boolean')) return when(code);
    const items = `(${code} if ${code} is sequence and ${code} is not string and ${code} is not mapping else [${code}]) if ${code} else []`;
    return loop(node, value, { ...place, isSection: true }, `(${items})`);
  }
  const present = [...place.present, value.code, ...(value.parents ?? [])];
  if (name === 'if')
    return when(optionOf(node, 'includeZero') ? `${code} or ${code} == 0` : code, { ...place, present });
  if (name === 'unless') return when(`not ${code}`);
  if (name === 'ifEquals') return when(`${code} == ${codeOf(other)}`);
  if (name === 'unlessEquals') return when(`${code} != ${codeOf(other)}`);
  if (name === 'each') return loop(node, value, place);
  if (name === 'role') return roleOf(node, place) + write(node.program, place);
  if (name === 'with') {
    const context = { ...value, parents: [] };
    return when(code, inside(place, context, [[node.program.blockParams?.[0], context]]));
  }
  return when(helperCode(node, place));
}

function partial(node: AST.PartialStatement | AST.PartialBlockStatement, place: Place): string {
  const name = nameOf({ path: node.name });
  const isCircular = place.partials.includes(name);
  const program = isCircular ? undefined : place.openPartial(name);
  if (!program && 'program' in node) return write(node.program, place);
  if (!program) {
    place.lose(
      `The partial "${name}" is left out, as it ${isCircular ? 'includes itself' : 'is not among the files given'}.`,
    );
    return `{# Still to build: the partial ${variableName(name)}. #}`;
  }
  const given = node.params[0] ? readValue(node.params[0], place) : (place.contexts.at(-1) ?? { code: '' });
  const extras = (node.hash?.pairs ?? []).map(({ key, value }) => [key, readValue(value, place)] as const);
  const context = { ...given, extras: new Map([...(given.extras ?? []), ...extras]) };
  const contexts = [...place.contexts, context];
  const text = write(program, { ...place, contexts, partials: [...place.partials, name] });
  return 'indent' in node && node.indent ? text.replace(/^(?!$(?!\n))/gm, node.indent) : text;
}

function statement(node: AST.Statement, place: Place): string {
  if (node.type === 'ContentStatement') return literal((node as AST.ContentStatement).value);
  if (node.type === 'MustacheStatement') return print(node as AST.MustacheStatement, place);
  if (node.type === 'BlockStatement') return block(node as AST.BlockStatement, place);
  if (node.type.startsWith('Partial')) return partial(node as AST.PartialStatement, place);
  if (node.type !== 'CommentStatement') place.lose('A decorator or inline partial is left out.');
  return '';
}

function write(program: AST.Program | undefined, place: Place): string {
  return (program?.body ?? []).map((node) => statement(node, place)).join('');
}

/** Handlebars or Mustache as Jinja with role marks. Partials are written out in place. */
export function fromHandlebars(template: string, { open, lose }: PromptSource, schema?: Fields): string {
  let opened = 0;
  function openPartial(name: string): AST.Program | undefined {
    if (++opened > MOST_PARTIALS)
      throw new ReparteeError('invalid_import', `It includes more than ${MOST_PARTIALS} partials.`);
    const path = name.replace(/[^/]*$/, '_$&.prompt');
    const [file] = [path, `**/${path}`, `../${path}`, `../**/${path}`].flatMap((place) => open(place));
    return file && parsed(file.text);
  }
  const contexts = [{ code: '', schema }];
  return write(parsed(template), {
    contexts,
    names: new Map(),
    present: [],
    partials: [],
    lose,
    openPartial,
  });
}
