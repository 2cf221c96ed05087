import type { Bot } from '../../bot/bot';
import { namedForms } from '../../bot/named-forms';
import { valueAt } from '../../bot/path';
import { splitKind } from '../../bot/schema/kinds';
import { nameSchema } from '../../bot/schema/names';
import { isRecord } from '../../json';
import { firstFree } from './cards';

/** The keys of a `question` that are about the form as a whole, and not about its one field. */
export const FORM_KEYS = ['name', 'confirm', 'on_cancel', 'on_give_up', 'model'];

/** The variables that a form's fields fill, as they are written. */
export function variablesFilled(fields: readonly unknown[]): string[] {
  return fields.map((field) => String(valueAt(field, ['into']) ?? '').replace(/^vars\./, ''));
}

export function blankQuestion(others: readonly unknown[]): Record<string, string> {
  return { into: firstFree('answer', (name) => variablesFilled(others).includes(name)), ask: '' };
}

/** A form with one blank question. It is named after what starts it, so that its runs reach Results. */
export function newForm(bot: Bot, starter = ''): unknown {
  const wanted = nameSchema.safeParse(starter).success ? starter : 'form';
  const taken = namedForms(bot);
  return { form: { name: firstFree(wanted, (name) => taken.includes(name)), fields: [blankQuestion([])] } };
}

/** A `form` or a `question` as a form with one more question. Undefined for any other action. */
export function withAnotherQuestion(action: unknown): unknown {
  const parts = splitKind(action);
  if (parts?.name !== 'form' && parts?.name !== 'question') return undefined;
  const options = isRecord(parts.value) ? parts.value : {};
  const part = (isForm: boolean) =>
    Object.fromEntries(Object.entries(options).filter(([key]) => FORM_KEYS.includes(key) === isForm));
  const form = parts.name === 'form' ? options : { ...part(true), fields: [part(false)] };
  const fields = Array.isArray(form.fields) ? form.fields : [];
  return { form: { ...form, fields: [...fields, blankQuestion(fields)] } };
}
