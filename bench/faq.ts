// npm run bench -- faq [pairs] [manual] [follow-ups]
import { measureFollowUps, measureManual } from './faq/documents';
import { measurePairs } from './faq/pairs';

const wanted = process.argv.slice(2);
const parts = { pairs: measurePairs, manual: measureManual, 'follow-ups': measureFollowUps };

for (const [name, measure] of Object.entries(parts)) {
  if (wanted.length === 0 || wanted.includes(name)) await measure();
}
