import { ReparteeError } from '@repartee/shared/errors';
import { decodeAs } from '@repartee/shared/files/code-pages';
import { decodeText } from '@repartee/shared/files/decode';
import type { HttpPort, HttpRequest } from '@repartee/shared/models/tool-ports';
import { HEADERS_FOR_ANY_ORIGIN } from '../../../base/outbound/client';
import { download } from '../../../base/outbound/download';
import { named, type OperatorConfig } from '../../../core/workspace/settings/config';
import type { Operator } from '../../../core/workspace/settings/operator';
import { redact, redactError } from '../../../core/workspace/settings/redact';

/** Headers that say how the request is framed or where it goes, which only the client may. */
const RESERVED_HEADERS = /^(host|content-length|transfer-encoding|connection|keep-alive|upgrade|expect)$/i;

export function createHttpPort(operator: Operator): HttpPort {
  return async (request, options) => {
    const config = operator.config();
    const { method, body, timeoutSeconds: seconds, maxBytes } = request;
    try {
      const init = {
        method,
        body,
        headers: headersOf(request, config),
        seconds,
        maxBytes,
        signal: options?.signal,
      };
      const { status, contentType, bytes } = await download(
        operator.outbound.fetch,
        urlOf(request, config),
        init,
      );
      // A service may echo the secret, and from here it would reach variables, traces and models.
      return {
        status,
        contentType: redact(config, contentType),
        body: redact(config, textOf(bytes, contentType)),
      };
    } catch (error) {
      throw redactError(config, error, 'http_failed');
    }
  };
}

function textOf(bytes: Uint8Array, contentType: string): string {
  const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  return decodeAs(bytes, declared) ?? decodeText(bytes).text;
}

function urlOf({ url, secret }: HttpRequest, config: OperatorConfig): string {
  if (!secret?.query) return url;
  const whole = new URL(url);
  const pair = [secret.query, secretFor(config, secret.name, url)].map(encodeURIComponent).join('=');
  whole.search += whole.search ? `&${pair}` : pair;
  return whole.href;
}

function headersOf({ url, headers: given, secret }: HttpRequest, config: OperatorConfig): Headers {
  const headers = new Headers();
  const set = (name: string, value: string) => {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || RESERVED_HEADERS.test(name)) {
      throw new ReparteeError('bad_header', `"${name}" cannot be set as a header.`);
    }
    // A header is one line of ASCII, so anything else in a visitor's text is percent-encoded.
    headers.set(
      name,
      value.replace(/[^\x20-\x7e]+/g, (run) =>
        Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'),
      ),
    );
  };
  for (const [name, value] of Object.entries(given)) set(name, value);
  if (secret && HEADERS_FOR_ANY_ORIGIN.includes(secret.header.toLowerCase())) {
    throw new ReparteeError(
      'secret_refused',
      `A secret cannot go in ${secret.header}, which follows redirects to other origins.`,
    );
  }
  if (secret && !secret.query) set(secret.header, secret.prefix + secretFor(config, secret.name, url));
  return headers;
}

function secretFor(config: OperatorConfig, name: string, url: string): string {
  const secret = named(config.secrets, name);
  if (!secret)
    throw new ReparteeError(
      'unknown_secret',
      `There is no secret "${name}". Add it in Settings, under Secrets.`,
    );
  const origin = URL.canParse(url) ? new URL(url).origin : url;
  if (secret.origins.includes(origin)) return secret.value;
  throw new ReparteeError(
    'secret_refused',
    `The secret "${name}" may go to ${secret.origins.join(', ')} only, not to ${origin}. The operator can change that in Settings.`,
  );
}
