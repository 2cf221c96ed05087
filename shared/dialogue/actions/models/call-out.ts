import { writePath } from '../../../bot/conditions/rules';
import { answeredVariables, noAnswers } from '../../../bot/named-forms';
import type { HttpOptions } from '../../../bot/schema/model-fields';
import type { Service } from '../../../bot/schema/service';
import { ReparteeError } from '../../../errors';
import { isRecord, type Json, type JsonObject } from '../../../json';
import type { HttpDetail, ScriptDetail } from '../../../models/details';
import { cutMiddle } from '../../../models/fit';
import { isJsonObject } from '../../../models/json-schema';
import type { HttpRequest } from '../../../models/tool-ports';
import { available } from '../../../retrieval/ports';
import { buildHttpRequest, responseData } from '../../../tools/http-call';
import { scriptFailure } from '../../../tools/script-failure';
import type { Frame, Runner } from '../../frame';
import { turnLimits } from '../../limits';
import { DetailedError, orElse } from './or-else';

const TRACED_BODY_LENGTH = 20_000;

/** What templates can read, less the functions. */
export function scriptGlobals(frame: Frame): JsonObject {
  return JSON.parse(JSON.stringify(frame.scope));
}

export function spendCall({ run: { used } }: Frame): void {
  if (++used.callsOut > turnLimits.callsOut) {
    throw new ReparteeError(
      'call_limit',
      `A turn may run at most ${turnLimits.callsOut} scripts and HTTP calls.`,
    );
  }
}

export const script: Runner<'script'> = async (options, frame) => {
  spendCall(frame);
  await orElse(frame, options.on_error, async () => {
    const sandbox = available(frame.run.ports.sandbox, 'Scripts');
    const before = frame.run.state.vars;
    const result = await sandbox({
      code: `return { value: (function () {${options.code}\n})(), vars };`,
      globals: { ...scriptGlobals(frame), ...frame.values(options.with) },
      timeoutMs: options.timeout_ms,
      memoryMb: options.memory_mb,
    });
    const detail: ScriptDetail = { logs: result.logs };
    frame.note(result.outcome.replaceAll('_', ' '), { type: 'script', data: detail });
    if (result.outcome !== 'success') {
      throw scriptFailure({
        ...result,
        line: result.line && Math.min(result.line, options.code.trimEnd().split('\n').length),
      });
    }
    const { value = null, vars } = isJsonObject(result.value) ? result.value : {};
    if (!isJsonObject(vars))
      throw new ReparteeError('script_run_error', 'The script left vars as something other than an object.');
    // Only what changed is written, as an action running at the same time may have set others.
    for (const name of new Set([...Object.keys(before), ...Object.keys(vars)])) {
      if (JSON.stringify(before[name]) !== JSON.stringify(vars[name]))
        frame.setVariable(name, vars[name] ?? null);
    }
    detail.value = value;
    if (options.into) frame.setVariable(options.into, value);
  });
};

/** A form's answers go beside the author's own fields: in the body, or for GET in the query. */
export function requestOf(options: HttpOptions & { answers?: string | boolean }, frame: Frame): HttpRequest {
  if (!options.answers) return buildHttpRequest(options, frame);
  const names = answeredVariables(frame.run.bot, frame.at.place, options.answers);
  if (names.length === 0) throw new ReparteeError('bad_body', noAnswers(options.answers));
  const key = options.method === 'GET' ? 'query' : 'body';
  const own = options[key] ?? {};
  if (!isRecord(own))
    throw new ReparteeError('bad_body', "A form's answers need a body of names and values.");
  const answers = names.map((name) => [name, `{{ ${writePath(['vars', name])} }}`]);
  return buildHttpRequest({ ...options, [key]: { ...Object.fromEntries(answers), ...own } }, frame);
}

/** Sends a request, shows it in the trace, and gives the data of a good response. */
async function send(frame: Frame, request: HttpRequest): Promise<Json> {
  const { ports } = frame.run;
  const detail: HttpDetail = { request };
  const { host } = new URL(request.url);
  frame.note(`${request.method} ${host}`, { type: 'http', data: detail });
  const started = performance.now();
  const response = await available(ports.http, 'HTTP')(request, { signal: ports.signal });
  const { status } = response;
  detail.ms = Math.round(performance.now() - started);
  detail.response = { ...response, body: cutMiddle(response.body, TRACED_BODY_LENGTH) };
  frame.note(`${request.method} ${host}: ${status}`);
  const body = responseData(response);
  if (status >= 400) throw new DetailedError('http_status', `${host} answered ${status}.`, { status, body });
  return body;
}

/** Posts data as it is. It holds the visitor's words, so it is never read as a template. */
export function post(frame: Frame, service: Service, data: JsonObject): Promise<Json> {
  const request = buildHttpRequest({ ...service, method: 'POST', send_as: 'json' }, frame);
  const headers = { ...request.headers, 'content-type': 'application/json' };
  return send(frame, { ...request, headers, body: JSON.stringify(data) });
}

export const http: Runner<'http'> = async (options, frame) => {
  spendCall(frame);
  await orElse(frame, options.on_error, async () => {
    frame.setVariable(options.into, await send(frame, requestOf(options, frame)));
  });
};
