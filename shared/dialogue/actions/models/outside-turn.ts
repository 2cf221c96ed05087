import type { Bot } from '../../../bot/bot';
import type { Place } from '../../../bot/problem';
import { webCallAt } from '../../../bot/web-calls';
import { ReparteeError } from '../../../errors';
import { isRecord, type Json, type JsonObject } from '../../../json';
import type { AgentTool } from '../../../models/agent/use-tools';
import type { Attempt } from '../../../models/attempt-tree';
import { fixCode } from '../../../models/code-fixer';
import { noModels } from '../../../models/port';
import type { HttpRequest } from '../../../models/tool-ports';
import { available } from '../../../retrieval/ports';
import { responseData } from '../../../tools/http-call';
import { Frame } from '../../frame';
import type { Ports } from '../../ports';
import { TurnRun } from '../../run';
import { emptyState } from '../../state';
import { runners } from '../table';
import { toolsFor } from './agent';
import { requestOf, scriptGlobals } from './call-out';

// What the studio does with tools and scripts outside any turn.

function idleFrame(bot: Bot, ports: Ports): Frame {
  const run = new TurnRun(bot, emptyState(), { text: 'Hello' }, ports, runners);
  const context = run.savedContext;
  return Frame.of(run, { context, chain: [context.route], handedOver: false }, 0);
}

/** A file's tools, as an agent would have them in a new chat. */
export function toolsOfFile(bot: Bot, name: string, ports: Ports): Promise<AgentTool[]> {
  return toolsFor([name], idleFrame(bot, ports));
}

export interface TestedRequest {
  request: Pick<HttpRequest, 'method' | 'url' | 'body'>;
  status: number;
  data: Json;
  ms: number;
}

/** Really sends the request of the web call or the http tool at a place. `samples` stand in for what a chat would know. */
export async function sendTestRequest(
  bot: Bot,
  ports: Ports,
  place: Place,
  samples: JsonObject,
): Promise<TestedRequest> {
  const options = webCallAt(bot, place);
  if (!options)
    throw new ReparteeError('invalid_request', `There is no web call at that place in ${place.file}.`);
  const vars = { ...bot.settings.vars, ...(isRecord(samples.vars) && samples.vars) } as JsonObject;
  const request = requestOf(
    options,
    idleFrame(bot, ports)
      .with({ place })
      .withLocals({ ...samples, vars }),
  );
  const started = performance.now();
  const response = await available(ports.http, 'HTTP')(request, { signal: ports.signal });
  const { method, url, body } = request;
  const ms = Math.round(performance.now() - started);
  return { request: { method, url, body }, status: response.status, data: responseData(response), ms };
}

export interface ScriptTask {
  task: string;
  /** The script as it stands, to be changed. */
  code?: string;
  tests?: string;
  model?: string;
  /** Sample values for variables, such as `vars` or `args`. */
  samples?: JsonObject;
}

export interface WrittenScript {
  passed: boolean;
  code: string;
  feedback: string;
  attempts: Attempt[];
}

const ROUNDS = 4;

export async function writeScript(
  bot: Bot,
  ports: Ports,
  { task, code, tests, model, samples }: ScriptTask,
): Promise<WrittenScript> {
  const content = code?.trim() ? `${task}\n\nThe script so far:\n\`\`\`javascript\n${code}\n\`\`\`` : task;
  const request = {
    messages: [
      {
        role: 'system' as const,
        content:
          "The script runs in a chatbot. `text` is the visitor's message, and changes to `vars` are kept.",
      },
      { role: 'user' as const, content },
    ],
    inputs: { ...scriptGlobals(idleFrame(bot, ports)), ...samples },
    inputsAreSamples: true,
    tests: tests?.trim() || undefined,
    rounds: ROUNDS,
    model,
  };
  const sandbox = available(ports.sandbox, 'Scripts');
  const { passed, value, feedback, attempts } = await fixCode(ports.models ?? noModels, sandbox, request, {
    signal: ports.signal,
  });
  return { passed, code: value.code, feedback, attempts };
}
