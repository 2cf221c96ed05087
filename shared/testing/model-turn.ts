import { readAction } from '../bot/actions/table';
import { type Bot, findYamlFile } from '../bot/bot';
import { valueAt } from '../bot/path';
import { isTemplated } from '../bot/uses';
import { withoutVars } from '../bot/variable-name';
import { wasWrittenByModel } from '../dialogue/trace-facts';
import type { Turn } from '../dialogue/turn-result';
import { cellText } from '../files/table';
import { isJsonObject } from '../models/json-schema';

/** The variables in which the turn stored what a model wrote. */
export function writtenVariables(bot: Bot, { trace }: Turn): string[] {
  return trace.filter(wasWrittenByModel).flatMap(({ place }) => {
    const action = place && readAction(valueAt(findYamlFile(bot, place.file)?.raw, place.path));
    const into = action && 'into' in action.options ? action.options.into : undefined;
    return typeof into === 'string' ? withoutVars(into) : [];
  });
}

/** What a model wrote into variables, in this turn or an earlier one, and which the author's replies may repeat. */
export function writtenTexts(names: readonly string[], { vars }: Turn): string[] {
  const values = names.map((name) => vars[name]);
  return values.map((value) => cellText(isJsonObject(value) ? value.text : value).trim()).filter(Boolean);
}

/** The replies that are the author's own words. Only a model's reply has `html`. */
export function authoredReplies({ replies }: Turn, written: readonly string[]): string[] {
  return replies
    .filter((reply) => !(reply.type === 'text' && reply.html !== undefined))
    .map(({ text }) => text.trim())
    .filter((text) => text && !isTemplated(text) && !written.some((words) => text.includes(words)));
}
