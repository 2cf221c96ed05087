import type { Bot } from './bot';
import type { FormData } from './schema/form';
import { actionAt, usesOf } from './uses';

/** Every form of the bot. A `question` counts as a form of one field. */
export function formsOf(bot: Bot): FormData[] {
  return usesOf(bot).flatMap((use): FormData[] => {
    const action = actionAt(use);
    if (action?.kind === 'question') return [{ ...action.options, fields: [action.options] }];
    return action?.kind === 'form' ? [action.options] : [];
  });
}

/** The names of the forms that make results. */
export function namedForms(bot: Bot): string[] {
  return [...new Set(formsOf(bot).flatMap(({ name }) => name ?? []))];
}
