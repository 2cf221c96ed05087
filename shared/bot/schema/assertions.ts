import { z } from 'zod';
import { field } from './fields';

interface AssertionKind {
  label: string;
  /** What follows the kind's name. Texts are Jinja, over the values of the row or the turn. */
  value: z.ZodType;
  example: string;
  /** The score from which it passes, for a kind that gives one. */
  threshold?: number;
  usesModel?: boolean;
}

export const assertionKinds = {
  equals: { label: 'Equals', value: field.template('Text'), example: '{{ expected }}' },
  contains: { label: 'Contains', value: field.template('Text'), example: '{{ expected }}' },
  pattern: { label: 'Matches the pattern', value: field.template('Pattern'), example: '\\[\\d+\\]' },
  json_schema: {
    label: 'Fits the JSON schema',
    value: z.union([z.record(z.string(), z.json()), z.string()]),
    example: '{"type": "object"}',
  },
  expression: {
    label: 'Passes the expression',
    value: field.expression('Expression'),
    example: 'output | wordcount < 60',
  },
  similar: {
    label: 'Is similar to',
    value: field.template('Text'),
    example: '{{ expected }}',
    threshold: 0.7,
    usesModel: true,
  },
  supported: { label: 'Is supported by the context', value: z.literal(true), example: '', threshold: 0.6 },
  judge: {
    label: 'A model judges that it',
    value: field.template('Criterion'),
    example: 'is polite and promises nothing',
    usesModel: true,
  },
} satisfies Record<string, AssertionKind>;

export type AssertionName = keyof typeof assertionKinds;

export const assertionNames = Object.keys(assertionKinds) as AssertionName[];

export function kindOf(name: AssertionName): AssertionKind {
  return assertionKinds[name];
}

const NOT = 'not_';

/** Reads `contains` or `not_contains`. */
export function readKey(key: string): { kind: AssertionName; negated: boolean } | undefined {
  const negated = key.startsWith(NOT);
  const kind = assertionNames.find((name) => name === (negated ? key.slice(NOT.length) : key));
  return kind && { kind, negated };
}

export function keyOf(kind: AssertionName, negated: boolean): string {
  return negated ? NOT + kind : kind;
}

const options = {
  name: field.text('Name', { help: 'Shown when it fails.' }).optional(),
  threshold: z.number().min(0).max(1).optional(),
  model: field.reference('Model', 'model').optional(),
};

/** One kind with its value, as in `contains: refund` or `not_pattern: '\d+'`, and any options. */
export const assertionSchema = z
  .strictObject({
    ...Object.fromEntries(
      assertionNames.flatMap((kind) =>
        [kind, NOT + kind].map((key) => [key, assertionKinds[kind].value.optional()]),
      ),
    ),
    ...options,
  })
  .refine(
    (spelled) => Object.keys(spelled).filter(readKey).length === 1,
    `A check has exactly one of: ${assertionNames.join(', ')}.`,
  );

export interface Assertion extends z.output<z.ZodObject<typeof options>> {
  kind: AssertionName;
  negated: boolean;
  value: unknown;
}

/** Every assertion that a map spells, with the map's options. */
export function readAssertions(spelled: z.output<typeof assertionSchema>): Assertion[] {
  const { name, threshold, model } = spelled;
  return Object.entries(spelled).flatMap(([key, value]) => {
    const found = readKey(key);
    return found ? { ...found, value, name, threshold, model } : [];
  });
}
