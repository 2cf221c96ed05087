import type { Bot } from '@repartee/shared/bot/bot';
import { splitKind } from '@repartee/shared/bot/schema/kinds';
import { usesOf } from '@repartee/shared/bot/uses';
import { isRecord } from '@repartee/shared/json';

/** The names of the draft's forms that make results. */
export function namedForms(bot: Bot): string[] {
  const names = usesOf(bot).flatMap(({ shape, value }) => {
    const action = shape.widget === 'action' ? splitKind(value) : undefined;
    const form = action?.name === 'form' || action?.name === 'question' ? action.value : undefined;
    return isRecord(form) && typeof form.name === 'string' ? form.name : [];
  });
  return [...new Set(names)];
}
