import { z } from 'zod';
import { field } from './fields';
import { httpFields } from './model-fields';

const { url, unconfirmed, secret, secret_header, headers, timeout, max_bytes } = httpFields;

/** A service that answers in the format of Dialogflow's fulfilment. */
export const webhookSchema = z.strictObject({
  url,
  unconfirmed,
  secret,
  secret_header,
  headers,
  timeout,
  max_bytes,
  project: field.text('Project in the names of sessions').default('repartee'),
});
