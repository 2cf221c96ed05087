import type { Bot } from '../../bot/bot';
import { startsWith, within } from '../../bot/path';
import type { Place, Problem } from '../../bot/problem';
import { resolveScript } from '../../bot/routes';
import { answerTypes, type FormField, isAnswerType, typeOptions } from '../../bot/schema/form';
import { actionAt, isTemplated, type Use, usesOf } from '../../bot/uses';
import { enclosingActions } from '../../bot/walk';
import { nameOf, variablesRead } from '../../dialogue/forms/fields';
import { fixOf, problemAt } from './finding';

/** Whether the action is a form, or runs a reply script that may come to one. */
function mayWait(bot: Bot, use: Use, seen = new Set<string>()): boolean {
  const action = actionAt(use);
  if (action?.kind !== 'reply') return action?.kind === 'form' || action?.kind === 'question';
  const name = resolveScript(bot, use.route ?? bot.start, action.options.script);
  const file = bot.yaml.script.get(name ?? '')?.file;
  if (file === undefined || seen.has(file)) return false;
  seen.add(file);
  return usesOf(bot).some((inner) => inner.place.file === file && mayWait(bot, inner, seen));
}

function whereNothingWaits(use: Use): string | undefined {
  for (const { name, path } of enclosingActions(use)) {
    if (name === 'parallel') return 'parallel';
    const isInAsk =
      startsWith(use.path, [...path, 'question', 'ask']) || startsWith(use.path, [...path, 'form', 'fields']);
    if (isInAsk) return "a field's ask";
    if (startsWith(use.path, [...path, name, 'on_answer'])) return "a form's on_answer";
  }
  return undefined;
}

const limitShapes: Record<string, { pattern: RegExp; example: string }> = {
  date: { pattern: /^\d{4}-\d\d-\d\d$/, example: 'a day such as 2027-03-19' },
  time: { pattern: /^([01]?\d|2[0-4]):[0-5]\d$/, example: 'a time such as "19:30"' },
  datetime: { pattern: /^(\d{4}-\d\d-\d\d|\d\d:\d\d)/, example: 'a day and a time such as 2027-03-19T19:30' },
};
const NUMERIC = { pattern: /^-?\d+(\.\d+)?$/, example: 'a number' };

function fieldProblems(bot: Bot, field: FormField, place: Place, all: readonly FormField[]): Problem[] {
  const { type, min, max, options } = field;
  const name = nameOf(field);
  const problems: Problem[] = [];
  const report = (
    severity: Problem['severity'],
    code: string,
    key: string,
    message: string,
    canGo = false,
  ) => {
    const at = within(place, key);
    const fix = canGo ? fixOf(`Remove ${key}`, at.file, { op: 'delete', path: at.path }) : undefined;
    problems.push(problemAt(bot, at, severity, code, message, fix));
  };

  if (name.trim() === '')
    report('error', 'unfinished', 'into', 'This question has no variable to store its answer in.');
  if (!field.ask) report('warning', 'unfinished', 'ask', `Nothing asks for ${name || 'this'} yet.`);
  if (type === 'choice' && !options?.length)
    report('error', 'unfinished', 'options', 'This choice has no options yet.');

  const takes: readonly string[] = isAnswerType(type) ? answerTypes[type].takes : [];
  for (const key of typeOptions.filter((option) => field[option] !== undefined && !takes.includes(option))) {
    const types = Object.entries(answerTypes).flatMap(([other, kind]) =>
      kind.takes.some((one) => one === key) ? [other] : [],
    );
    const message = `"${key}" does nothing for the type ${type}. It is for ${types.join(', ')}.`;
    report('warning', 'unused_option', key, message, true);
  }

  const { pattern, example } = limitShapes[type] ?? NUMERIC;
  const limits = (['min', 'max'] as const).filter(
    (key) => takes.includes(key) && !isTemplated(String(field[key] ?? '{{')),
  );
  const faulty = limits.filter((key) => !pattern.test(String(field[key])));
  for (const key of faulty) report('error', 'invalid_value', key, `"${key}" should be ${example}.`);
  // A time's limits may run past midnight.
  const isReversed =
    pattern === NUMERIC.pattern ? Number(min) > Number(max) : type !== 'time' && String(min) > String(max);
  if (limits.length === 2 && faulty.length === 0 && isReversed)
    report('error', 'invalid_value', 'min', '"min" is above "max", so no answer can pass.');

  const position = all.indexOf(field);
  const earlier = all.slice(0, position);
  if (earlier.some((other) => nameOf(other) === name && other.if === undefined))
    report(
      'error',
      'duplicate_field',
      'into',
      `An earlier question already fills ${name}, so this one is never asked.`,
    );
  const later = all
    .slice(position + 1)
    .map(nameOf)
    .filter((other) => other !== name && !earlier.map(nameOf).includes(other));
  const tooSoon = variablesRead(field).byIf.find((variable) => later.includes(variable));
  if (tooSoon)
    report(
      'warning',
      'field_order',
      'if',
      `This reads vars.${tooSoon}, which is asked later. Move that question up.`,
    );
  return problems;
}

function formProblems(bot: Bot, use: Use): Problem[] {
  const action = actionAt(use);
  if (action?.kind === 'question')
    return fieldProblems(bot, action.options, within(use.place, 'question'), [action.options]);
  if (action?.kind !== 'form') return [];
  const { fields, confirm } = action.options;
  const place = within(use.place, 'form');
  if (fields.length === 0 && confirm === undefined)
    return [problemAt(bot, place, 'warning', 'unfinished', 'This form has no questions yet.')];
  return fields.flatMap((field, index) => fieldProblems(bot, field, within(place, 'fields', index), fields));
}

/** Forms that stand where nothing can wait, and questions that no answer could satisfy. */
export function checkForms(bot: Bot): Problem[] {
  return usesOf(bot).flatMap((use) => {
    if (use.shape.widget !== 'action') return [];
    const holder = whereNothingWaits(use);
    if (!holder || !mayWait(bot, use)) return formProblems(bot, use);
    const message = `A form or a question cannot wait inside ${holder}. Move it out.`;
    return [problemAt(bot, use.place, 'error', 'cannot_wait', message), ...formProblems(bot, use)];
  });
}
