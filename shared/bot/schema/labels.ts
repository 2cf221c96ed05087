import { z } from 'zod';
import { channels } from '../platforms/table';
import { field } from './fields';

/** One text, or variants of which a random one is sent. */
const wording = field.oneOrMany('Text', field.template('Text'));

export const labelsSchema = z.record(
  z.string(),
  z.union([
    field.template('Text'),
    z.array(field.template('Variant')),
    z.strictObject({
      text: wording.optional(),
      ...(Object.fromEntries(channels.map((channel) => [channel, wording.optional()])) as Record<
        (typeof channels)[number],
        z.ZodOptional<typeof wording>
      >),
    }),
  ]),
);

export type Label = z.output<typeof labelsSchema>[string];
