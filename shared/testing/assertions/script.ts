import { z } from 'zod';
import { ReparteeError } from '../../errors';
import type { SandboxPort } from '../../models/tool-ports';
import { available } from '../../retrieval/ports';
import { scriptFailure } from '../../tools/script-failure';
import type { Finding } from './handlers';

const verdictSchema = z.union([
  z.boolean().transform((pass) => ({ pass })),
  z.number().transform((score) => ({ score })),
  z.object({ pass: z.boolean(), score: z.number().optional(), reason: z.string().optional() }),
  z.object({ score: z.number(), reason: z.string().optional() }),
]);

/** Runs a lone expression, or else the body of a function. A script that fails has checked nothing. */
export async function checkByScript(
  code: string,
  values: Record<string, unknown>,
  threshold: number,
  sandbox: SandboxPort | undefined,
): Promise<Finding> {
  const run = available(sandbox, 'Scripts');
  // A column may be named anything, even `JSON`, so only names that start in lower case become globals.
  const named = Object.entries(values).filter(([name]) => /^[a-z_]\w*$/.test(name));
  const globals = JSON.parse(JSON.stringify(Object.fromEntries(named)));
  let result = await run({ code: `return (${code.trim().replace(/;$/, '')}\n);`, globals });
  if (result.outcome === 'parse_error') result = await run({ code, globals });
  if (result.outcome !== 'success') throw scriptFailure(result);
  const verdict: { pass?: boolean; score?: number; reason?: string } | undefined = verdictSchema.safeParse(
    result.value,
  ).data;
  if (!verdict)
    throw new ReparteeError(
      'not_checked',
      `The script gave ${JSON.stringify(result.value)?.slice(0, 60)}. It should give true, false, a score or { pass, reason }.`,
    );
  const { score, pass = (score ?? 0) >= threshold, reason } = verdict;
  return { holds: pass, score, reason: reason || `the script gave ${score ?? pass}` };
}
