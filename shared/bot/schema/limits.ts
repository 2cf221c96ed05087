import { z } from 'zod';
import { MAX_MESSAGE_LENGTH } from '../event';
import { field } from './fields';

export const defaultLimits = {
  message_length: MAX_MESSAGE_LENGTH,
  per_conversation: 60,
  per_address: 600,
  per_key: 6000,
  daily_cost: 10,
  daily_tokens: 2_000_000,
  uploads_per_address: 10,
  daily_upload_megabytes: 1000,
};

export type LimitName = keyof typeof defaultLimits;

const limit = (name: LimitName, label: string, schema: z.ZodNumber, help?: string) =>
  field.labelled(label, schema, { help, placeholder: String(defaultLimits[name]) }).optional();
const count = z.int().positive();

/** What a published bot's visitors may use. No defaults are filled in, since a rate that is written holds for local callers too. */
export const limitsSchema = z.strictObject({
  message_length: limit('message_length', 'Characters in a message', count.max(MAX_MESSAGE_LENGTH)),
  per_conversation: limit('per_conversation', 'Messages a minute in one conversation', count),
  per_address: limit(
    'per_address',
    'Requests a minute from one address',
    count,
    'A whole office or school may share an address.',
  ),
  per_key: limit('per_key', 'Requests a minute with one API key', count),
  daily_cost: limit('daily_cost', 'Dollars a day', z.number().nonnegative(), 'For models that have prices.'),
  daily_tokens: limit('daily_tokens', 'Tokens a day', z.int().nonnegative(), 'For models that have none.'),
  uploads_per_address: limit('uploads_per_address', 'Uploads a minute from one address', count),
  daily_upload_megabytes: limit('daily_upload_megabytes', 'Megabytes of uploads a day', count),
});

export type Limits = z.infer<typeof limitsSchema>;

export function limitOf(limits: Limits, name: LimitName): number {
  return limits[name] ?? defaultLimits[name];
}
