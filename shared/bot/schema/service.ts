import { z } from 'zod';
import { httpFields } from './model-fields';

const { url, unconfirmed, secret, secret_header, headers, timeout, max_bytes } = httpFields;

/** Where a service that speaks another product's protocol is, and how it is called. */
export const serviceSchema = z.strictObject({
  url,
  unconfirmed,
  secret,
  secret_header,
  headers,
  timeout,
  max_bytes,
});

export type Service = z.output<typeof serviceSchema>;
