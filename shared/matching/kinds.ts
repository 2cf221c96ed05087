/** How two values compare, from the nearest to the farthest. */
export const levels = ['same', 'close', 'part', 'model', 'most', 'some', 'variant', 'different'] as const;
export type Level = (typeof levels)[number];
export type ByLevel = Record<Level, number>;

export interface KindProfile {
  /** How the field compares between two records of one thing, until the tables teach otherwise. */
  expected: ByLevel;
  /** The chance that relatives share the value: a household, shops in one building, a product's variants. */
  relatives: number;
  /** The chance that namesakes share it: two Ann Lees, the branches of a chain. */
  namesakes: number;
}

const worded = (same: number, variant: number, different: number): ByLevel => ({
  same,
  close: 0.14,
  part: 0.14,
  model: 0.05,
  most: 0.08,
  some: 0.03,
  variant,
  different,
});

const whole = (close: number, different: number): ByLevel => ({
  ...worded(1 - close - different, 0, different),
  close,
});

export const kinds = {
  name: { expected: worded(0.53, 0.02, 0.01), relatives: 0, namesakes: 1 },
  email: { expected: whole(0.06, 0.12), relatives: 0.1, namesakes: 0.002 },
  phone: { expected: whole(0.05, 0.12), relatives: 0.4, namesakes: 0.005 },
  birth: { expected: whole(0.08, 0.003), relatives: 0.01, namesakes: 0 },
  code: { expected: whole(0.05, 0.15), relatives: 0.01, namesakes: 0.002 },
  street: { expected: worded(0.44, 0.04, 0.08), relatives: 0.9, namesakes: 0.005 },
  area: { expected: worded(0.6, 0.03, 0.1), relatives: 0.97, namesakes: 0.7 },
  date: { expected: whole(0.05, 0.45), relatives: 0.3, namesakes: 0.1 },
  number: { expected: whole(0.25, 0.3), relatives: 0.7, namesakes: 0.5 },
  text: { expected: worded(0.4, 0.06, 0.2), relatives: 0.8, namesakes: 0.6 },
} satisfies Record<string, KindProfile>;

export type Kind = keyof typeof kinds;

/** How the names of relatives compare. */
export const RELATIVES_NAMES: ByLevel = {
  same: 0.005,
  close: 0.004,
  part: 0.03,
  model: 0.005,
  most: 0.06,
  some: 0.15,
  variant: 0.5,
  different: 0.25,
};
