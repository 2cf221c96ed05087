// With `-- forms faults`, it runs only the rows that the rules were written on, and lists those that went wrong.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formFigures } from '@repartee/shared/dialogue/test-support/form-figures';
import { raceFormAndStory, raceLongMessages } from './forms/cost';
import { atLeast, atMost } from './support/targets';
import { rounded } from './support/timing';

const root = process.env.REPARTEE_TEST_DATA;
const listsFaults = process.argv[2] === 'faults';

const halfOf = (parity: number) => (set: string) =>
  readFileSync(join(root ?? '', 'conversations', `form-${set}`, 'cases.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .filter((_, at) => at % 2 === parity)
    .map((line): unknown => JSON.parse(line));

async function report(isAlone: boolean): Promise<void> {
  console.log(isAlone ? '\nOne question alone' : '\nIn a form of several fields');
  const development = await formFigures(halfOf(0), isAlone);
  if (listsFaults) {
    for (const { what, percent, faults } of development)
      console.log([`# ${what}: ${rounded(percent)}%`, ...faults].join('\n'));
    return;
  }
  const scored = await formFigures(halfOf(1), isAlone);
  console.table(
    scored.map(({ what, rows, percent }, at) => ({
      what,
      rows,
      scored: rounded(percent),
      development: rounded(development[at]?.percent ?? null),
    })),
  );
  for (const figure of scored) {
    if (figure.least !== undefined) atLeast(figure.least, figure.what, figure.percent);
    if (figure.most !== undefined) atMost(figure.most, figure.what, figure.percent);
  }
}

if (root) for (const isAlone of [true, false]) await report(isAlone);
else console.log('Skipped the replies: set REPARTEE_TEST_DATA to the folder of public test data.');
if (!listsFaults) {
  await raceFormAndStory();
  await raceLongMessages();
}
