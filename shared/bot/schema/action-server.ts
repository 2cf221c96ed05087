import { z } from 'zod';
import { field } from './fields';
import { serviceSchema } from './service';

/** A server that runs custom actions in Rasa's protocol. */
export const actionServerSchema = serviceSchema.extend({
  version: field.text('Version of Rasa that the server is told').default('3.6.0'),
  domain: field
    .labelled('Domain', z.record(z.string(), z.json()), {
      help: 'Sent with each call. The variables that it names as slots are sent too.',
    })
    .default({}),
});

export type ActionServer = z.output<typeof actionServerSchema>;

/** The name of the reply script or label that stands for one of the server's responses or forms. */
export function localName(name: string): string {
  return name
    .replace(/[^\p{L}\p{M}\p{N}_-]/gu, '_')
    .replace(/^-/, '_')
    .slice(0, 80);
}
