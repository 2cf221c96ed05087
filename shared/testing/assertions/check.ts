import { type Assertion, keyOf, kindOf } from '../../bot/schema/assertions';
import { ReparteeError } from '../../errors';
import { type ModelPort, noModels } from '../../models/port';
import type { SandboxPort } from '../../models/tool-ports';
import { renderText } from '../../templates/text';
import { handlers, type Subject } from './handlers';

/** `unchecked` is neither a pass nor a failure: the pattern was faulty, say, or the judge could not be reached. */
export type Verdict = 'pass' | 'fail' | 'unchecked';

export interface AssertionResult {
  /** The assertion's own name, else its kind. */
  name: string;
  verdict: Verdict;
  reason: string;
  score?: number;
}

export interface AssertionPorts {
  models?: ModelPort;
  sandbox?: SandboxPort;
  signal?: AbortSignal;
}

function wantedBy({ kind, value }: Assertion, { scope }: Subject): string {
  if (typeof value !== 'string') return JSON.stringify(value);
  return kindOf(kind).isCode ? value : renderText(value, scope);
}

async function checkOne(
  assertion: Assertion,
  subject: Subject,
  { models = noModels, sandbox, signal }: AssertionPorts,
): Promise<AssertionResult[]> {
  const { kind, negated, model, threshold = kindOf(kind).threshold ?? 0 } = assertion;
  const name = assertion.name ?? keyOf(kind, negated);
  try {
    const wanted = wantedBy(assertion, subject);
    // `contains: "{{ expected }}"` does not apply to a row with nothing expected.
    if (!wanted.trim()) return [];
    const { holds, reason, score } = await handlers[kind]({
      ...subject,
      wanted,
      threshold,
      model,
      models,
      sandbox,
      signal,
    });
    return [
      {
        name,
        verdict: holds === negated ? 'fail' : 'pass',
        reason: assertion.name ? `${name}: ${reason}` : reason,
        score,
      },
    ];
  } catch (error) {
    if (!(error instanceof ReparteeError) || error.code === 'stopped') throw error;
    return [{ name, verdict: 'unchecked', reason: error.message }];
  }
}

export async function checkAssertions(
  assertions: readonly Assertion[],
  subject: Subject,
  ports: AssertionPorts = {},
): Promise<AssertionResult[]> {
  const results: AssertionResult[] = [];
  for (const assertion of assertions) results.push(...(await checkOne(assertion, subject, ports)));
  return results;
}

/** One failure fails the whole. A pass needs at least one assertion, and every one checked. */
export function overallVerdict(results: readonly Pick<AssertionResult, 'verdict'>[]): Verdict {
  if (results.some(({ verdict }) => verdict === 'fail')) return 'fail';
  return results.length > 0 && results.every(({ verdict }) => verdict === 'pass') ? 'pass' : 'unchecked';
}
