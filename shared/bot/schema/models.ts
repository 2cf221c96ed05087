import { z } from 'zod';
import { field } from './fields';

export const SCRIPTED_PROVIDER = 'scripted';
export const DEFAULT_TIMEOUT_SECONDS = 60;
export const DEFAULT_RETRIES = 2;

const price = (label: string) => field.labelled(label, z.number().nonnegative()).optional();
const more = <Schema extends z.ZodType>(label: string, schema: Schema, help?: string) =>
  field.labelled(label, schema, { help, advanced: true }).optional();

export const structuredModeSchema = z.enum(['native', 'tool', 'outline']);

/** How much a model thinks before it answers. Each driver puts it in its provider's terms. */
export const reasoningEffortSchema = z.enum(['none', 'low', 'medium', 'high']);
export type ReasoningEffort = z.infer<typeof reasoningEffortSchema>;

/** One model of a bot. It has no URL and no key: those are the operator's, kept with the provider. */
export const modelSettingsSchema = z.strictObject({
  provider: field.text('Provider', { help: 'One from Settings, or scripted.' }),
  model: field.text('Model', { placeholder: "The provider's own name for it" }),
  fallback: field.reference('Fall back to', 'model', { placeholder: 'No other model' }).optional(),
  price: field
    .labelled(
      'Prices',
      z.strictObject({
        input: price('$ per million tokens in'),
        output: price('$ per million tokens out'),
        call: price('$ per call'),
      }),
    )
    .optional(),
  temperature: more('Temperature', z.number().min(0).max(2)),
  max_tokens: more('Longest reply, in tokens', z.int().positive()),
  reasoning_effort: more(
    'Reasoning effort',
    reasoningEffortSchema,
    'For models that think before they answer. Less is quicker and cheaper.',
  ),
  context_tokens: more('Most tokens to send', z.int().min(100), 'Longer conversations lose their middle.'),
  timeout: more(
    'Time-out in seconds',
    z.number().positive().max(600),
    `By default, ${DEFAULT_TIMEOUT_SECONDS}.`,
  ),
  retries: more(
    'Further tries',
    z.int().min(0).max(10),
    `After a 429, a 5xx or no connection. By default, ${DEFAULT_RETRIES}.`,
  ),
  structured: more(
    'Send types as',
    structuredModeSchema,
    'A native schema, a tool call, or an outline in the prompt, which suits small models.',
  ),
  starts_thinking: more(
    'Starts by thinking, with no <think> tag',
    z.boolean(),
    'Holds the reply back until </think>.',
  ),
});

export const modelsSchema = z.record(z.string(), modelSettingsSchema);

export type ModelSettings = z.infer<typeof modelSettingsSchema>;
