import { trainModel } from '@repartee/shared/nlu/model';
import { trialsOf } from '@repartee/shared/nlu/quality/evaluate';
import { ask } from '@repartee/shared/retrieval/ask';
import { indexOf } from '@repartee/shared/retrieval/test-support/indexes';
import { readPublicSet } from '@repartee/shared/retrieval/test-support/sets';
import { mixedDocuments } from '../retrieval/mixed-documents';
import type { Subject } from './subject';

const data = process.env.REPARTEE_TEST_DATA;
const skip = (what: string) =>
  console.log(`Skipped ${what}: set REPARTEE_TEST_DATA to the folder of public test data.`);

/** CLINC150's 150 intents, with a tenth of their examples and with all. */
export const examples: Subject = {
  size: 1500,
  flat: ['classify 300 messages'],
  async withJobs(size, measure) {
    if (!data) return skip('examples');
    const all = (await import('../nlu/data')).examples('intents/clinc150/train.csv');
    const spread = (count: number) => all.filter((_, at) => at % (all.length / count) === 0);
    const train = () => trainModel({ locale: 'en', intents: {}, entities: {} }, { examples: spread(size) });
    const model = await train();
    await measure({ train, 'classify 300 messages': () => trialsOf(model, spread(300)) });
  },
};

export const chunks: Subject = {
  size: 2000,
  async withJobs(size, measure) {
    if (!data) return skip('chunks');
    const { documents, queries } = readPublicSet(data, 'scifact');
    const mixed = mixedDocuments(documents, size);
    const index = indexOf(mixed);
    await measure({
      index: () => indexOf(mixed),
      async 'answer 50 questions'() {
        for (const { text } of queries.slice(0, 50)) await ask([index], text);
      },
    });
  },
};
