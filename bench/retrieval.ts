// npm run bench -- retrieval [quality] [keywords] [search] [vectors]
import { measureKeywords } from './retrieval/keywords';
import { measureQuality } from './retrieval/quality';
import { measureSearch } from './retrieval/search';
import { measureVectors } from './retrieval/vectors';

const data = process.env.REPARTEE_TEST_DATA;
const wanted = process.argv.slice(2);
const parts = {
  quality: measureQuality,
  keywords: measureKeywords,
  search: measureSearch,
  vectors: measureVectors,
};

if (!data) console.log('Skipped: set REPARTEE_TEST_DATA to the folder of public test data.');
for (const [name, measure] of Object.entries(parts)) {
  if (data && (wanted.length === 0 || wanted.includes(name))) await measure(data);
}
