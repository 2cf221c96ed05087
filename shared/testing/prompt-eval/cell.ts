import type { Ports } from '../../dialogue/ports';
import { ReparteeError } from '../../errors';
import type { ModelPort } from '../../models/port';
import { checkAssertions } from '../assertions/check';
import { type AloneOptions, type Answer, type Asked, answerAlone } from './alone';
import type { Contender } from './column';
import type { Flow } from './flows';
import { type RowCheck, snakeCase } from './row-checks';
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
  const columns = Object.fromEntries(Object.entries(row).map(([name, value]) => [snakeCase(name), value]));
  const input = messages.findLast(({ role }) => role === 'user')?.content;
  const scope = { tools, cites, status, ms, cost, ...columns, ...row, row };
  const subject = { output, data, input, passages, tools, ms, cost, scope, locale };
  const results = [...answer.results];
  for (const { label: check, assertion, fault } of checks) {
    if (fault !== undefined) results.push({ name: 'checks', check, verdict: 'unchecked', reason: fault });
    if (!assertion) continue;
    for (const result of await checkAssertions([assertion], subject, ports))
      results.push({ ...result, check });
  }
  return { ...answer, results };
}
