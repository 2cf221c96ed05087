/** A token's share in its text's vector, by its place among `count`. */
type Weight = (place: number, count: number) => number;
type Pooler = (values: number[]) => number;

const weighted =
  (weight: Weight): Pooler =>
  (values) =>
    values.reduce((sum, value, place) => sum + value * weight(place, values.length), 0);

/** Sentence Transformers' modes, in the order in which it joins them, with the flag that older folders have for each. */
const MODES = {
  cls: { flag: 'cls_token', pool: (values) => values[0] ?? 0 },
  max: { flag: 'max_tokens', pool: (values) => Math.max(...values) },
  mean: { flag: 'mean_tokens', pool: weighted((_, count) => 1 / count) },
  mean_sqrt_len_tokens: { flag: 'mean_sqrt_len_tokens', pool: weighted((_, count) => 1 / Math.sqrt(count)) },
  weightedmean: {
    flag: 'weightedmean_tokens',
    pool: weighted((place, count) => (2 * (place + 1)) / (count * (count + 1))),
  },
  lasttoken: { flag: 'lasttoken', pool: (values) => values.at(-1) ?? 0 },
} satisfies Record<string, { flag: string; pool: Pooler }>;

export const POOLING_FILE = '1_Pooling/config.json';

/** Makes one vector of those of a text's tokens, which lie one after another in `data`. */
export type Pooling = (data: ArrayLike<number | bigint>, width: number) => number[];

export function poolingOf(config: Record<string, unknown>): Pooling {
  const flagged = Object.entries(MODES).flatMap(([name, { flag }]) =>
    config[`pooling_mode_${flag}`] === true ? name : [],
  );
  const names = [config.pooling_mode ?? (flagged.length > 0 ? flagged : 'mean')].flat();
  const poolers = names.map((name): Pooler => {
    const [, mode] = Object.entries(MODES).find(([known]) => known === name) ?? [];
    if (mode) return mode.pool;
    throw new Error(
      `${POOLING_FILE} asks for the pooling "${name}", which is not one of ${Object.keys(MODES).join(', ')}.`,
    );
  });
  return (data, width) => {
    const columns = Array.from({ length: width }, (_, column) =>
      Array.from({ length: data.length / width }, (_, place) => Number(data[place * width + column])),
    );
    return poolers.flatMap((pool) => columns.map((values) => pool(values)));
  };
}
