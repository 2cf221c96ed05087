// Accuracy on the public sets, and training speed beside nlp.js. Parts can be named: intents, entities, speed.

import { DEFAULT_THRESHOLD } from '@repartee/shared/bot/schema/nlu';
import type { LabelledExample } from '@repartee/shared/nlu/corpus';
import { trainModel } from '@repartee/shared/nlu/model';
import { trialsOf } from '@repartee/shared/nlu/quality/evaluate';
import { type Scores, scoreTrials } from '@repartee/shared/nlu/quality/report';
import { seededRandom } from '@repartee/shared/random/seeded';
import { examples } from './nlu/data';
import { trainNlpJs } from './nlu/nlp-js';
import { atLeast, atMost } from './support/targets';
import { rounded, timed } from './support/timing';

const percent = (share: number | null | undefined): number =>
  Number(((share ?? Number.NaN) * 100).toFixed(2));

/** A function that scores a model of these examples on others. */
async function trained(
  taught: LabelledExample[],
  locale = 'en',
): Promise<(test: LabelledExample[]) => Promise<Scores>> {
  const model = await trainModel({ locale, intents: {}, entities: {} }, { examples: taught });
  return async (test) => scoreTrials(await trialsOf(model, test), DEFAULT_THRESHOLD);
}

/** One word in four of four letters or more loses, doubles or swaps a letter. */
function withTypos(rows: LabelledExample[]): LabelledExample[] {
  const random = seededRandom();
  const slip = (word: string): string => {
    if (random() > 0.25) return word;
    const at = Math.floor(random() * (word.length - 1));
    const [a, b] = [word.charAt(at), word.charAt(at + 1)];
    return word.slice(0, at) + [a, a + a + b, b + a][Math.floor(random() * 3)] + word.slice(at + 2);
  };
  return rows.map((row) => ({ ...row, text: row.text.replace(/\p{L}{4,}/gu, slip) }));
}

async function intents(): Promise<void> {
  const sets = [
    ['clinc150', 'train', 'en', 92.5],
    ['banking77', 'train', 'en', 91.5],
    ['massive-es', 'train', 'es', 84],
    ['clinc150', 'train_10', 'en', 82.5],
    ['banking77', 'train_10', 'en', 76.5],
  ] as const;
  const rows = [];
  for (const [set, split, locale, target] of sets) {
    const score = await trained(examples(`intents/${set}/${split}.csv`), locale);
    const test = examples(`intents/${set}/test.csv`);
    const { accuracy, atThreshold, calibrationError } = await score(test);
    const outside = set === 'clinc150' ? await score(examples('intents/clinc150/oos_test.csv')) : undefined;
    atLeast(target, `${set} ${split}, accuracy`, percent(accuracy));
    if (outside && split === 'train') {
      atLeast(90, 'CLINC150, right at the threshold', percent(atThreshold.right));
      atLeast(75, 'CLINC150, out of scope rejected', percent(outside.atThreshold.rejected));
    }
    rows.push({
      set: `${set} ${split}`,
      accuracy: percent(accuracy),
      'with typos': percent((await score(withTypos(test))).accuracy),
      'calibration error': percent(calibrationError),
      'right at threshold': percent(atThreshold.right),
      'out of scope rejected': percent(outside?.atThreshold.rejected),
    });
  }
  console.table(rows);
}

async function entities(): Promise<void> {
  const [all, test] = [examples('slots/snips/train.jsonl'), examples('slots/snips/test.jsonl')];
  const rows = [];
  for (const step of [1, 28]) {
    const taught = all.filter((_row, at) => at % step === 0);
    const { accuracy, entities: spans } = await (await trained(taught))(test);
    const { precision, recall, f1 } = spans?.overall ?? {};
    if (step === 1) atLeast(0.9, 'SNIPS, span F1', f1);
    rows.push({
      'SNIPS examples': taught.length,
      intents: percent(accuracy),
      precision: percent(precision),
      recall: percent(recall),
      'span F1': percent(f1),
    });
  }
  console.table(rows);
}

async function speed(): Promise<void> {
  const [taught, test] = [examples('intents/clinc150/train.csv'), examples('intents/clinc150/test.csv')];
  const ours = await timed(() => trained(taught));
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const reading = await timed(() => ours.result(test));
  const peer = await timed(() => trainNlpJs(taught));
  const answers = await Promise.all(
    test.map(async ({ text, intent }) => (await peer.result(text)) === intent),
  );
  console.table({
    Repartee: { seconds: rounded(ours.ms / 1000), accuracy: percent(reading.result.accuracy) },
    'nlp.js': {
      seconds: rounded(peer.ms / 1000),
      accuracy: percent(answers.filter(Boolean).length / test.length),
    },
  });
  console.log(`Classifying a message takes ${rounded(reading.ms / test.length, 2)} ms.`);
  atLeast(10, 'training, times as fast as nlp.js', peer.ms / ours.ms);
  atMost(1000, 'peak memory while training, MB', megabytes);
}

// Speed goes first, so that the peak of memory is its own.
const wanted = process.argv.slice(2);
for (const [name, part] of Object.entries({ speed, intents, entities })) {
  if (wanted.length === 0 || wanted.includes(name)) await part();
}
