import { randomUUID } from 'node:crypto';
import { changesSomething } from '@repartee/shared/dialogue/call-recorder';
import type { HttpPort, McpPort } from '@repartee/shared/models/tool-ports';
import { hashJson } from '../../../base/crypto/hash-json';

export interface ActingOptions {
  /** The same in every run of one turn. */
  turnId?: string;
  /** Called before each request or tool call that may change something outside. */
  onAct?(): void;
}

const HEADER = 'idempotency-key';

/** Some services take nothing but a UUID of version 4. */
function asUuid(hex: string): string {
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

/**
 * Gives each request that may change something an `Idempotency-Key`, below the recorder, so no recording holds it.
 * The query and the body are no part of the key, since a second run may write another time into them.
 */
export function actingPorts(
  http: HttpPort,
  mcp: McpPort,
  { turnId = randomUUID(), onAct }: ActingOptions,
): { http: HttpPort; mcp: McpPort } {
  const made: string[] = [];
  return {
    http(request, options) {
      if (!changesSomething({ port: 'http', request })) return http(request, options);
      onAct?.();
      const target = `${request.method} ${request.url.split('?')[0]}`;
      made.push(target);
      const key = asUuid(hashJson([turnId, target, made.filter((one) => one === target).length]));
      return http({ ...request, headers: { [HEADER]: key, ...request.headers } }, options);
    },
    mcp: {
      list: (request, options) => mcp.list(request, options),
      call(request, options) {
        onAct?.();
        return mcp.call(request, options);
      },
    },
  };
}
