import type { Bot } from '../../bot/bot';
import { answeredVariables, noAnswers } from '../../bot/named-forms';
import { within } from '../../bot/path';
import type { Problem } from '../../bot/problem';
import { actionAt, usesOf } from '../../bot/uses';
import { problemAt } from './finding';

/** A web call that is to send the answers of a form which is not there. */
export function checkSentAnswers(bot: Bot): Problem[] {
  return usesOf(bot).flatMap((use) => {
    const action = actionAt(use);
    const form = action?.kind === 'http' && action.options.answers;
    if (!form || answeredVariables(bot, use.place, form).length > 0) return [];
    return problemAt(bot, within(use.place, 'http', 'answers'), 'error', 'unknown_form', noAnswers(form));
  });
}
