import { z } from 'zod';
import { reasoningEffortSchema } from '../bot/schema/models';

const schemas = {
  temperature: z.number().min(0).max(2),
  max_tokens: z.int().positive(),
  reasoning_effort: reasoningEffortSchema,
};

const wanted: Record<keyof typeof schemas, string> = {
  temperature: 'a number from 0 to 2',
  max_tokens: 'a whole number above 0',
  reasoning_effort: `one of ${reasoningEffortSchema.options.join(', ')}`,
};

/** How a version wants its model to answer, as its front matter names it. */
export const parametersSchema = z.object(schemas).partial();
export type ModelParameters = z.output<typeof parametersSchema>;

/** A value that cannot be sent is left out, and is no error: 0.1.0 kept any value under these keys. */
export function readParameters(data: Record<string, unknown>): ModelParameters {
  return Object.fromEntries(
    Object.entries(schemas).flatMap(([key, schema]) =>
      schema.safeParse(data[key]).success ? [[key, data[key]]] : [],
    ),
  );
}

export function unsentParameters(data: Record<string, unknown>): { key: string; message: string }[] {
  const read = readParameters(data);
  return Object.entries(wanted)
    .filter(([key]) => data[key] != null && !(key in read))
    .map(([key, what]) => ({ key, message: `"${key}" is not sent to the model, as it must be ${what}.` }));
}
