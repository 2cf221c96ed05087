import type { Ports } from '../../dialogue/ports';
import { ReparteeError } from '../../errors';
import type { ModelPort } from '../../models/port';
import { checkAssertions } from '../assertions/check';
import { type AloneOptions, type Answer, type Asked, answerAlone } from './alone';
import { rowScope } from './check-columns';
import type { Contender } from './column';
import type { Flow } from './flows';
import type { RowCheck } from './row-checks';
import type { CheckedAnswer } from './run';

export type CellPorts = Ports & { models: ModelPort };

/** How a row is answered: alone, unless an action is given. */
export interface CellOptions extends AloneOptions {
  action?: Pick<Flow, 'raw' | 'place' | 'route'>;
}

export async function answerRow(
  contender: Contender,
  options: CellOptions,
  asked: Asked,
  ports: CellPorts,
): Promise<Answer> {
  if (!options.action || contender.column.model === null)
    return answerAlone(contender, options, asked, ports);
  // The dialogue engine is large, and most runs never need it.
  const { answerInFlow } = await import('./in-flow');
  try {
    return await answerInFlow(contender, options.action, asked, ports);
  } catch (error) {
    if (!(error instanceof ReparteeError)) throw error;
    return { messages: [], results: [], error: error.message };
  }
}

export async function checkAnswer(
  { data, passages, ...answer }: Answer,
  checks: readonly RowCheck[],
  { row }: Asked,
  locale: string,
  ports: CellPorts,
): Promise<CheckedAnswer> {
  const { output, error, messages, tools = [], citations = [], status = null, ms, cost } = answer;
  if (output === undefined || error !== undefined) return answer;
  const cites = [...new Set(citations.flatMap(({ sources }) => sources.map(({ document }) => document)))];
  const input = messages.findLast(({ role }) => role === 'user')?.content;
  const scope = { tools, cites, status, ms, cost, ...rowScope(row) };
  const subject = { output, data, input, passages, tools, ms, cost, scope, locale };
  const results = [...answer.results];
  const skipped: string[] = [];
  for (const { label: check, assertion, fault, isColumn } of checks) {
    if (fault !== undefined) results.push({ name: 'checks', check, verdict: 'unchecked', reason: fault });
    if (!assertion) continue;
    const [result] = await checkAssertions([assertion], subject, ports);
    if (result) results.push({ ...result, check });
    else if (!isColumn) skipped.push(check);
  }
  return { ...answer, results, ...(skipped.length > 0 && { skipped }) };
}
