import type { Matching, Pair } from '@repartee/shared/matching/decision';
import type { Records } from '@repartee/shared/matching/records';
import { best } from '@repartee/shared/retrieval/ranking';

/** The baseline: TF-IDF of character trigrams over whole records, keeping pairs that are each other's best. */
export function matchByTrigrams(a: Records, b: Records): Matching {
  const trigrams = [...a.rows, ...b.rows].map((cells) => {
    const text = ` ${cells.join(' ').toLowerCase().replace(/\W+/g, ' ')} `;
    return [...new Set(Array.from({ length: text.length - 2 }, (_, at) => text.slice(at, at + 3)))];
  });
  const holders = new Map<string, number>();
  for (const gram of trigrams.flat()) holders.set(gram, (holders.get(gram) ?? 0) + 1);
  const weight = (gram: string) => Math.log(trigrams.length / (holders.get(gram) ?? 1)) ** 2;
  const lengths = trigrams.map((grams) => Math.sqrt(grams.reduce((sum, gram) => sum + weight(gram), 0)));
  const postings = new Map([...holders.keys()].map((gram): [string, number[]] => [gram, []]));
  for (const [row, grams] of trigrams.slice(a.rows.length).entries())
    for (const gram of grams) postings.get(gram)?.push(row);

  const bestOfB = b.rows.map(() => ({ row: -1, score: 0 }));
  const bestOfA = a.rows.map((_, row) => {
    const products = new Float32Array(b.rows.length);
    for (const gram of trigrams[row] ?? []) {
      const added = weight(gram) / (lengths[row] ?? 1);
      for (const other of postings.get(gram) ?? []) (products[other] as number) += added;
    }
    const scores = products.map((product, other) => product / (lengths[a.rows.length + other] ?? 1));
    scores.forEach((score, other) => {
      if (score > (bestOfB[other]?.score ?? 0)) bestOfB[other] = { row, score };
    });
    return best(scores, 1, 0)[0]?.row ?? -1;
  });
  const pairs = bestOfA.flatMap((other, row): Pair[] =>
    bestOfB[other]?.row === row
      ? [{ a: row, b: other, judgement: 'duplicate', confidence: 'high', reasoning: '', by: 'fields' }]
      : [],
  );
  return { a, b, fields: [], pairs };
}
