import type { HttpOptions } from '../bot/schema/model-fields';
import { ReparteeError } from '../errors';
import { isRecord, type Json, parseExactly, readJson } from '../json';
import type { HttpRequest, HttpResponse } from '../models/tool-ports';

/** Renders an author's templates in the scope of a turn or of a tool call. */
export interface Renderer {
  text(template: string, escapeValue?: (value: string) => string): string;
  value(data: unknown): Json;
}

const CONTENT_TYPES = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  text: 'text/plain; charset=utf-8',
};

export function buildHttpRequest(options: HttpOptions, render: Renderer): HttpRequest {
  if (options.unconfirmed)
    throw new ReparteeError('unconfirmed_address', 'Nothing was sent: this address has not been confirmed.');
  const body = options.body === undefined ? undefined : bodyOf(options, render);
  const headers: Record<string, string> =
    body === undefined ? {} : { 'content-type': CONTENT_TYPES[options.send_as] };
  for (const [name, template] of Object.entries(options.headers ?? {})) {
    const value = render.text(template);
    if (value !== '' || !options.skip_empty_headers) headers[name.toLowerCase()] = value;
  }
  const method = options.method ?? (body === undefined ? 'GET' : 'POST');
  if (method === 'GET' && body !== undefined)
    throw new ReparteeError('bad_request', 'A GET request has no body. Use query, or POST.');
  const { secret: name, secret_header: header, secret_query: query } = options;
  return {
    method,
    url: urlOf(options, render),
    headers,
    body,
    secret: name
      ? { name, header: header ?? 'authorization', prefix: header ? '' : 'Bearer ', ...(query && { query }) }
      : undefined,
    timeoutSeconds: options.timeout,
    maxBytes: options.max_bytes,
  };
}

function urlOf({ url: template, query }: HttpOptions, render: Renderer): string {
  // An expression at the very start is the address itself; any later one is a value within it.
  const [, base = '', rest = ''] = /^\s*(\{\{.*?\}\})?(.*)$/s.exec(template) ?? [];
  const text = (render.text(base) + render.text(rest, urlPart)).trim();
  if (!URL.canParse(text))
    throw new ReparteeError('bad_url', `"${text.slice(0, 200)}" is not a URL. Start it with https://.`);
  if (/\/\.\.?(\/|$)/.test(text.split(/[?#]/)[0] ?? '')) {
    throw new ReparteeError('bad_url', 'A URL\'s path may not hold "." or "..", which would lead elsewhere.');
  }
  const url = new URL(text);
  for (const [name, value] of pairsOf(render.value(query ?? {}))) url.searchParams.append(name, value);
  return url.href;
}

/** Unlike encodeURIComponent, this takes half of a surrogate pair too. */
function urlPart(value: string): string {
  return new URLSearchParams({ v: value }).toString().slice(2).replaceAll('+', '%20');
}

function pairsOf(fields: Json): [string, string][] {
  if (!isRecord(fields)) throw new ReparteeError('bad_body', 'A form needs a body of names and values.');
  return Object.entries(fields).flatMap(([name, value]) =>
    [value]
      .flat()
      .flatMap((item): [string, string][] =>
        item === null ? [] : [[name, typeof item === 'string' ? item : JSON.stringify(item)]],
      ),
  );
}

function bodyOf({ body, send_as }: HttpOptions, render: Renderer): string {
  if (send_as === 'text')
    return typeof body === 'string' ? render.text(body) : JSON.stringify(render.value(body));
  const data = render.value(typeof body === 'string' ? asData(body) : body);
  return send_as === 'form' ? new URLSearchParams(pairsOf(data)).toString() : JSON.stringify(data);
}

/** JSON written as text is read before any value goes in, so no value can change its structure. */
function asData(body: string): unknown {
  if (!/^\s*(\[|\{(?![{%]))/.test(body)) return body;
  try {
    return parseExactly(body);
  } catch {
    throw new ReparteeError(
      'bad_body',
      'The body is not valid JSON. Put each expression in quotes, as in {"count": "{{ vars.count }}"}: it keeps its type.',
    );
  }
}

/** JSON as data, and anything else as text. */
export function responseData({ body, contentType }: HttpResponse): Json {
  const saysJson = /[/+]json\b/i.test(contentType);
  if (body.trim() === '') return null;
  if (!saysJson && !/^\s*[[{]/.test(body)) return body;
  const data = readJson(body);
  return data === undefined ? body : data;
}
