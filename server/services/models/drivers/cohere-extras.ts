import type { NativeCitation } from '@repartee/shared/models/port';
import { z } from 'zod';
import type { Streamed } from '../read-stream';
import type { Extras } from './driver';

const event = <Type extends string, Delta extends z.ZodType>(type: Type, delta: Delta) =>
  z.object({ type: z.literal(type), delta });

const citation = z.object({
  start: z.int(),
  end: z.int(),
  type: z.string().default('TEXT_CONTENT'),
  sources: z.array(z.object({ id: z.string() })),
});

const extra = z.discriminatedUnion('type', [
  event('citation-start', z.object({ message: z.object({ citations: citation }) })),
  event('tool-plan-delta', z.object({ message: z.object({ tool_plan: z.string() }) })),
  event(
    'message-end',
    z.object({
      usage: z.object({ billed_units: z.object({ input_tokens: z.number(), output_tokens: z.number() }) }),
    }),
  ),
]);

/** What Cohere streams and the SDK drops: citations, the plan behind tool calls, and the tokens that are billed. */
export function cohereExtras({ chunks, text }: Streamed): Extras {
  const citations: NativeCitation[] = [];
  const extras: Extras = { citations };
  const characters = [...text];
  // Cohere counts code points.
  const offset = (count: number) => characters.slice(0, count).join('').length;
  for (const chunk of chunks) {
    const { data } = extra.safeParse(chunk);
    if (data?.type === 'tool-plan-delta') extras.plan = (extras.plan ?? '') + data.delta.message.tool_plan;
    if (data?.type === 'message-end') {
      const { input_tokens, output_tokens } = data.delta.usage.billed_units;
      extras.billed = { input: input_tokens, output: output_tokens };
    }
    if (data?.type === 'citation-start' && data.delta.message.citations.type === 'TEXT_CONTENT') {
      const { start, end, sources } = data.delta.message.citations;
      citations.push({
        start: offset(start),
        end: offset(end),
        documentIds: sources.map(({ id }) => id),
      });
    }
  }
  return extras;
}
