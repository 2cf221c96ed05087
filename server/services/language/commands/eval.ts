import type { Bot } from '@repartee/shared/bot/bot';
import { sameLocale } from '@repartee/shared/bot/translation/languages';
import { ReparteeError } from '@repartee/shared/errors';
import { nluFileOf } from '@repartee/shared/nlu/catalog';
import type { LabelledExample } from '@repartee/shared/nlu/corpus';
import { tidyExample } from '@repartee/shared/nlu/exchange/material';
import type { QualityReport } from '@repartee/shared/nlu/quality/evaluate';
import type { Score } from '@repartee/shared/nlu/quality/report';
import { isOutOfScope } from '@repartee/shared/nlu/understanding';
import { print, printJson, warn } from '../../../core/cli/output';
import { withBot } from '../../../core/cli/with-bot';
import { languageOf } from '../language';
import { type LocaleOptions, readPath } from './exchange';

const SHOWN = 10;

export function evaluateBot(dir: string, options: LocaleOptions & { test?: string }): Promise<void> {
  return withBot(dir, {}, async (runtime) => {
    const bot = runtime.requireBot();
    const { locale = bot.settings.language } = options;
    const test = options.test ? await readTest(bot, options.test, { ...options, locale }) : undefined;
    const report = await languageOf(runtime).evaluate(locale, test);
    if (options.json) printJson(report);
    else print(describe(report));
  });
}

async function readTest(
  bot: Bot,
  path: string,
  options: LocaleOptions & { locale: string },
): Promise<LabelledExample[]> {
  const { examples, notes } = await readPath(bot, path, options);
  for (const note of notes) warn(note);
  const known = new Map(
    Object.keys(nluFileOf(bot, options.locale).data.intents).map((name) => [name.toLowerCase(), name]),
  );
  const test = examples
    .filter(({ locale }) => sameLocale(locale, options.locale))
    .map((example) => ({
      ...tidyExample(example),
      intent: known.get(example.intent.toLowerCase()) ?? example.intent,
    }));
  if (test.length === 0)
    throw new ReparteeError('too_few_examples', `${path} has no examples in "${options.locale}".`);
  const unknown = new Set(
    test.map(({ intent }) => intent).filter((name) => !known.has(name.toLowerCase()) && !isOutOfScope(name)),
  );
  if (unknown.size)
    warn(`The bot lacks these intents, so their rows count as wrong: ${[...unknown].join(', ')}.`);
  return test;
}

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

const describeEntities = ({ f1, precision, recall }: Score): string =>
  `Entity span F1 ${percent(f1)}, precision ${percent(precision)}, recall ${percent(recall)}`;

function describe(report: QualityReport): string {
  const {
    total,
    folds,
    accuracy,
    macroF1,
    atThreshold,
    intents,
    confusion,
    entities,
    falseFinds,
    duplicates,
    contradictions,
  } = report;
  const rejected =
    atThreshold.rejected === null
      ? ''
      : `; ${percent(atThreshold.rejected)} of out-of-scope messages rejected`;
  const list = (title: string, lines: string[]): string[] =>
    lines.length
      ? [
          '',
          `${title}${lines.length > SHOWN ? ` (${SHOWN} of ${lines.length})` : ''}:`,
          ...lines.slice(0, SHOWN).map((line) => `  ${line}`),
        ]
      : [];
  return [
    `${total} examples, ${folds ? `by ${folds}-fold cross-validation` : 'from the test file'}`,
    `Accuracy ${percent(accuracy)}, macro F1 ${percent(macroF1)}`,
    `At the threshold of ${atThreshold.threshold}: ${percent(atThreshold.right)} right, ${percent(atThreshold.wrong)} wrong${rejected}`,
    ...(entities ? [describeEntities(entities.overall)] : []),
    ...list(
      'Weakest intents by F1',
      intents
        .filter(({ f1 }) => f1 < 1)
        .sort((a, b) => a.f1 - b.f1)
        .map(({ name, f1 }) => `${percent(f1).padStart(6)}  ${name}`),
    ),
    ...list(
      'Confused',
      confusion
        .filter(({ expected, predicted }) => expected !== predicted)
        .sort((a, b) => b.count - a.count)
        .map(
          ({ expected, predicted, count }) =>
            `${String(count).padStart(6)}  ${expected} taken for ${predicted}`,
        ),
    ),
    ...list(
      'False finds',
      falseFinds.map(({ text, type, value }) => `"${value}" as ${type}, in "${text}"`),
    ),
    ...list(
      'Under several intents',
      contradictions.map(({ text, intents: names }) => `"${text}": ${names.join(', ')}`),
    ),
    ...list(
      'Repeated',
      duplicates.map(({ text, intent, count }) => `"${text}": ${count} times in ${intent}`),
    ),
  ].join('\n');
}
