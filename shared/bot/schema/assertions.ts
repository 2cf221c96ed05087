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
  /** Its text is taken as it stands, and is no template. */
  isCode?: boolean;
  /** A data set's column of this name is data, and not a check. */
  notAsColumn?: boolean;
}

export const toolCallSchema = z.strictObject({
  name: z.string(),
  arguments: z.record(z.string(), z.json()).optional(),
});

const limit = z.union([z.number().min(0), z.string()]);

export const assertionKinds = {
  equals: { label: 'Equals', value: field.template('Text'), example: '{{ expected }}' },
  contains: { label: 'Contains', value: field.template('Text'), example: '{{ expected }}' },
  pattern: { label: 'Matches the pattern', value: field.template('Pattern'), example: '\\[\\d+\\]' },
  json_schema: {
    label: 'Fits the JSON schema',
    value: z.union([z.record(z.string(), z.json()), z.string()]),
    example: '{"type": "object"}',
    isCode: true,
  },
  expression: {
    label: 'Passes the expression',
    value: field.expression('Expression'),
    example: 'output | wordcount < 60',
    isCode: true,
  },
  similar: {
    label: 'Is similar to',
    value: field.template('Text'),
    example: '{{ expected }}',
    threshold: 0.7,
    usesModel: true,
  },
  supported: {
    label: 'Is supported by the context',
    value: z.literal(true),
    example: '',
    threshold: 0.6,
    notAsColumn: true,
  },
  judge: {
    label: 'A model judges that it',
    value: field.template('Criterion'),
    example: 'is polite and promises nothing',
    usesModel: true,
  },
  script: {
    label: 'Passes the script',
    value: field.text('Script', { multiline: true }),
    example: "output.split('\\n').length <= 3",
    threshold: 0.5,
    isCode: true,
    notAsColumn: true,
  },
  calls_tool: {
    label: 'Calls the tool',
    value: z.union([z.string(), toolCallSchema]),
    example: 'find_order',
  },
  max_ms: { label: 'Takes at most, in ms', value: limit, example: '3000' },
  max_cost: { label: 'Costs at most', value: limit, example: '0.01' },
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

export type SpelledAssertion = z.output<typeof assertionSchema>;

export interface Assertion extends z.output<z.ZodObject<typeof options>> {
  kind: AssertionName;
  negated: boolean;
  value: unknown;
}

/** Every assertion that a map spells, with the map's options. */
export function readAssertions(spelled: SpelledAssertion): Assertion[] {
  const { name, threshold, model } = spelled;
  return Object.entries(spelled).flatMap(([key, value]) => {
    const found = readKey(key);
    return found ? { ...found, value, name, threshold, model } : [];
  });
}
