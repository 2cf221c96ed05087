import { type ModelPlace, modelAt, unusable } from './model';

// Texts go through one at a time: on a CPU, padding them into a batch costs what the batch saves.

export async function embedLocally({
  texts,
  ...place
}: ModelPlace & { texts: string[] }): Promise<number[][]> {
  const model = await modelAt(place);
  const vectors: number[][] = [];
  for (const text of texts) {
    const { data, dims } = await model.run(text);
    const width = dims.at(-1) ?? 0;
    if (width < 2) throw unusable(place.dir, 'it gives one number for a text, so it is no embedding model.');
    // A model that pools by itself gives no dimension for tokens.
    vectors.push(dims.length > 2 ? model.pool(data, width) : Array.from(data, Number));
  }
  return vectors;
}

export async function scoreLocally({
  query,
  texts,
  ...place
}: ModelPlace & { query: string; texts: string[] }): Promise<number[]> {
  const model = await modelAt(place);
  const scores: number[] = [];
  for (const text of texts) {
    const { data } = await model.run(query, text);
    if (data.length > 2)
      throw unusable(place.dir, 'it gives a vector, not a score, so it is no cross-encoder.');
    // With two logits, the second is for "relevant".
    const logit = data.length === 2 ? Number(data[1]) - Number(data[0]) : Number(data[0]);
    scores.push(1 / (1 + Math.exp(-logit)));
  }
  return scores;
}
