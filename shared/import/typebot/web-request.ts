import { z } from 'zod';
import type { RawAction } from '../../bot/schema/fields';
import { readJson } from '../../json';
import { ifElse } from '../branches';
import { mapTexts } from '../literal';
import { webCall } from '../web-call';
import { computed } from './code';
import { flag, listOf, text } from './schema';
import { type Converter, type Scene, setTo } from './step';
import type { Variables } from './variables';

const pairs = listOf(z.object({ key: text, value: text }));

const optionsSchema = z.object({
  webhook: z
    .object({ url: text, method: z.string().default('POST'), headers: pairs, queryParams: pairs, body: text })
    .optional(),
  isCustomBody: flag,
  timeout: z.number().optional(),
  responseVariableMapping: listOf(z.object({ variableId: text, bodyPath: text })),
});

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const STRING_OR_PLACEHOLDER = /"(?:[^"\\]|\\.)*"|\{\{[^{}]+\}\}/g;
const SIMPLE_PATH = /^data((?:\.[A-Za-z_]\w*|\[\d+\]|\["[^"\\{}]*"\])*)$/;
/** Marks a placeholder that stood outside quotes, and so keeps its type. */
const BARE = '\uE000';

/** JSON with placeholders in it, as data whose texts are templates. Undefined if it is not JSON. */
function jsonBody(body: string, vars: Variables): unknown {
  const convert = (data: string): string => {
    if (data.startsWith(BARE)) return vars.value(data.slice(1));
    const lone = vars.only(data);
    return lone?.kind === 'number'
      ? `{{ "" if vars.${lone.name} is none else vars.${lone.name} | string }}`
      : vars.template(data);
  };
  const quote = (part: string) => (part.startsWith('"') ? part : JSON.stringify(BARE + part));
  return mapTexts(readJson(body.replace(STRING_OR_PLACEHOLDER, quote)), convert);
}

function mappings(
  { responseVariableMapping }: z.output<typeof optionsSchema>,
  response: string,
  scene: Scene,
): RawAction[] {
  return responseVariableMapping.flatMap(({ variableId, bodyPath }) => {
    const name = scene.vars.target(variableId);
    const path = bodyPath?.trim();
    if (!name || !path) return [];
    if (path === 'statusCode') {
      scene.leaveOut('The exact status of a success', 'Every status below 400 is stored as 200.');
      return [setTo(name, `{{ vars.${scene.vars.helper('response status')} }}`)];
    }
    const simple = path.endsWith('.length') ? undefined : SIMPLE_PATH.exec(path)?.[1];
    if (simple !== undefined) return [setTo(name, `{{ vars.${response}${simple} }}`)];
    return computed(name, `const data = vars.${response};\nreturn ${path};`, scene);
  });
}

export const webRequest: Converter = (block, scene) => {
  const { bot, vars, where } = scene;
  const options = optionsSchema.parse(block.options);
  const { webhook, timeout } = options;
  if (!webhook?.url?.trim())
    return scene.gap('A web call with no address', 'The export does not hold its settings.');
  const { method, body: written } = webhook;
  if (!METHODS.includes(method))
    return scene.gap(`A ${method} request`, `A web call can use ${METHODS.join(', ')}.`);
  const entries = (list: z.output<typeof pairs>) =>
    Object.fromEntries(
      list.flatMap(({ key, value }) => (key && value ? [[key.trim(), vars.template(value)]] : [])),
    );

  const sendsAnswers = !options.isCustomBody || !written?.trim() || written === '{{state}}';
  const data = sendsAnswers ? vars.everything() : written && jsonBody(written, vars);
  const body = method === 'GET' ? undefined : (data ?? (written && vars.template(written))) || undefined;
  const isForm = webhook.headers.some(({ value }) => value?.includes('x-www-form-urlencoded'));
  const send_as = body === undefined ? undefined : data === undefined ? 'text' : isForm ? 'form' : undefined;

  const into = vars.helper('response');
  const status =
    options.responseVariableMapping.some(({ bodyPath }) => bodyPath?.trim() === 'statusCode') &&
    vars.helper('response status');
  // Typebot goes on after a failure. The visitor is told of one that the flow does not look at itself.
  const apology = { say: scene.cannotDo };
  const on_error = [
    { set: { [into]: '{{ error.body }}', ...(status && { [status]: '{{ error.status or 500 }}' }) } },
    status ? ifElse('not error.status', [apology]) : apology,
  ];
  const url = vars.template(webhook.url);
  const call = {
    url,
    method,
    query: entries(webhook.queryParams),
    headers: entries(webhook.headers),
    body,
    send_as,
  };
  return [
    ...(status ? [setTo(status, 200)] : []),
    { http: { ...webCall(bot, call, where), timeout: timeout && Math.min(timeout, 120), into, on_error } },
    ...mappings(options, into, scene),
  ];
};
