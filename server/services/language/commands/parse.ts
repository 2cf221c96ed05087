import { MAX_MESSAGE_LENGTH } from '@repartee/shared/bot/event';
import { ReparteeError } from '@repartee/shared/errors';
import { cellText } from '@repartee/shared/files/table';
import type { Understanding } from '@repartee/shared/nlu/understanding';
import { everyLine } from '../../../core/cli/input-lines';
import { print, printJson, warn } from '../../../core/cli/output';
import { withBot } from '../../../core/cli/with-bot';
import { languageOf } from '../language';
import type { LocaleOptions } from './exchange';

/** Blank lines are answered too and none is trimmed, so results and offsets line up with the input. */
export function parseLines(dir: string, options: LocaleOptions & { now?: Date }): Promise<void> {
  return withBot(dir, options, async (runtime) => {
    const { settings } = runtime.requireBot();
    const { locale = settings.language, now, encoding, json } = options;
    const language = languageOf(runtime);
    for await (const { text, number } of everyLine(encoding)) {
      if (text.length > MAX_MESSAGE_LENGTH) {
        throw new ReparteeError(
          'message_too_large',
          `Line ${number} is longer than ${MAX_MESSAGE_LENGTH} characters.`,
        );
      }
      const found = await language.understand(text, { locale, now, fresh: true });
      const problem = number === 1 && language.status(locale).problem;
      if (problem) warn(problem);
      if (json)
        printJson({ ...found, entities: found.entities.map(({ date: _date, ...published }) => published) });
      else print(describe(found));
    }
  });
}

function describe({ intent, confidence, ranking, entities }: Understanding): string {
  const closest =
    ranking[0] && confidence > 0 ? ` (closest: ${ranking[0].intent} ${confidence.toFixed(2)})` : '';
  const values = entities.map(
    ({ type, role, value }) => `${role === type ? type : `${type}:${role}`}=${cellText(value)}`,
  );
  return [intent === null ? `no intent${closest}` : `${intent} ${confidence.toFixed(2)}`, ...values].join(
    '  ',
  );
}
