import { type Action, readAction } from './actions/table';
import { type Bot, findYamlFile } from './bot';
import { valueAt } from './path';
import type { Place } from './problem';
import type { FormData } from './schema/form';
import { actionAt, usesOf } from './uses';
import { withoutVars } from './variable-name';

/** A `question` counts as a form of one field. */
function asForms(action: Action | undefined): FormData[] {
  if (action?.kind === 'question') return [{ ...action.options, fields: [action.options] }];
  return action?.kind === 'form' ? [action.options] : [];
}

/** Every form of the bot. */
export function formsOf(bot: Bot): FormData[] {
  return usesOf(bot).flatMap((use) => asForms(actionAt(use)));
}

/** The forms above a place, in its list and those round it. */
export function formsAbove(bot: Bot, { file, path }: Place): FormData[] {
  return path.flatMap((index, depth) => {
    const list = valueAt(findYamlFile(bot, file)?.raw, path.slice(0, depth));
    return Array.isArray(list) ? list.slice(0, Number(index)).flatMap((raw) => asForms(readAction(raw))) : [];
  });
}

/** The variables that the form of this name fills, or with `true` the forms above a place. */
export function answeredVariables(bot: Bot, place: Place, form: string | true): string[] {
  const forms = form === true ? formsAbove(bot, place) : formsOf(bot).filter(({ name }) => name === form);
  const names = forms.flatMap(({ fields }) => fields.map(({ into }) => withoutVars(into)));
  return [...new Set(names)].filter(Boolean);
}

export function noAnswers(form: string | true): string {
  return form === true
    ? 'No form comes before this step, so there are no answers to send. Name the form.'
    : `There is no form "${form}" whose answers could be sent.`;
}

/** The names of the forms that make results. */
export function namedForms(bot: Bot): string[] {
  const kept = usesOf(bot).flatMap((use) => {
    const action = actionAt(use);
    return action?.kind === 'keep_result' ? action.options.name : [];
  });
  return [...new Set([...formsOf(bot).flatMap(({ name }) => name ?? []), ...kept])];
}
