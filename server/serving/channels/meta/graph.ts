import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { isSameSecret } from '../../../base/crypto/tokens';
import type { Platform } from '../common/platform';
import type { CallOptions, PlatformClient } from '../common/platform-client';
import { type FailureKind, PlatformError } from '../common/platform-error';

export const graphApi = { url: 'https://graph.facebook.com/v25.0', variable: 'REPARTEE_META_API_URL' };

export const graphErrorSchema = z.object({
  code: z.number(),
  error_subcode: z.number().optional(),
  is_transient: z.boolean().optional(),
  message: z.string().optional(),
  title: z.string().optional(),
  error_data: z.object({ details: z.string().optional() }).optional().catch(undefined),
});

const WINDOW = 'More than 24 hours have passed since this person last wrote.';
const UNREACHABLE = 'This person cannot be reached, and may have blocked the bot.';

/** By code or subcode. Meta's HTTP status tells nothing, and any code that is not here is permanent. */
const known: [codes: number[], kind: FailureKind, meaning?: string][] = [
  [[0, 102, 190], 'credentials', 'The access token is wrong, or has expired.'],
  [[4, 17, 32, 613, 80006, 80007, 130429], 'crowded'],
  [[1, 2, 1200, 131000, 131016, 131056, 131057], 'passing'],
  [[2018278, 131047], 'permanent', WINDOW],
  [[551, 1545041, 131026], 'permanent', UNREACHABLE],
  [[131053], 'permanent', 'WhatsApp could not use the file. A picture must be JPEG or PNG, of up to 5 MB.'],
];

export function graphError(
  error: z.output<typeof graphErrorSchema>,
  quote = (text: string) => text,
): PlatformError {
  const { code, error_subcode: subcode = -1, message = error.title ?? '', error_data, is_transient } = error;
  if (message.includes('appsecret_proof'))
    return new PlatformError('credentials', 'The app secret is not that of the app that the token is for.');
  const [, kind = is_transient ? 'passing' : 'permanent', meaning] =
    known.find(([codes]) => codes.includes(code) || codes.includes(subcode)) ?? [];
  const said = `Meta said: ${quote(error_data?.details ?? message)} (code ${code})`;
  return new PlatformError(kind, meaning ? `${meaning} ${said}` : said);
}

const sign = (secret = '', data: string | Uint8Array = '') =>
  createHmac('sha256', secret).update(data).digest('hex');

export const bearer = (client: PlatformClient): Record<string, string> => ({
  authorization: `Bearer ${client.credentials.token}`,
});

/** Each call proves the app secret too, so that a wrong one shows when connecting and not as lost messages. */
export async function callGraph(
  client: PlatformClient,
  path: string,
  options: CallOptions = {},
): Promise<unknown> {
  const proof = `appsecret_proof=${sign(client.credentials.app_secret, client.credentials.token)}`;
  const { status, json } = await client.call(`/${path}${path.includes('?') ? '&' : '?'}${proof}`, {
    ...options,
    headers: bearer(client),
  });
  const error = z.object({ error: graphErrorSchema }).safeParse(json).data?.error;
  if (error) throw graphError(error, (text) => client.quote(text));
  if (status >= 300 || json === undefined)
    throw new PlatformError('passing', `Meta's answer could not be read (HTTP ${status}).`);
  return json;
}

export const isSignedByMeta: Platform['isGenuine'] = ({ headers, body }, { app_secret }) =>
  isSameSecret(headers.get('x-hub-signature-256'), `sha256=${sign(app_secret, body)}`);
