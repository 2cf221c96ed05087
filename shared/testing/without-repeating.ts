import { isSame } from '../dialogue/difference';
import type { Ports } from '../dialogue/ports';
import type { RecordedCall } from '../dialogue/recording';
import { isRecord } from '../json';

/** What a call acts on. Its body may differ from one run to the next, as with a time or a model's wording. */
function targetOf(request: unknown): string {
  const { method, url, server, tool } = isRecord(request) ? request : {};
  return JSON.stringify([method, url, server, tool]);
}

const hasSucceeded = ({ result }: RecordedCall): boolean =>
  isRecord(result) && result.isError !== true && !(Number(result.status) >= 400);

/** Ports for a second run of a turn: a request or tool call that succeeded in the first gets that result again. */
export function withoutRepeating(ports: Ports, calls: readonly RecordedCall[]): Ports {
  const unused = calls.filter(hasSucceeded);
  const once =
    <Request, Options, Result>(
      port: RecordedCall['port'],
      call: (request: Request, options?: Options) => Promise<Result>,
    ) =>
    async (request: Request, options?: Options): Promise<Result> => {
      const alike = unused.filter((one) => one.port === port && targetOf(one.request) === targetOf(request));
      const made = alike.find((one) => isSame(one.request, JSON.parse(JSON.stringify(request)))) ?? alike[0];
      if (!made) return call(request, options);
      unused.splice(unused.indexOf(made), 1);
      return structuredClone(made.result) as Result;
    };
  const { http, mcp } = ports;
  return {
    ...ports,
    http: http && once('http', http),
    mcp: mcp && { list: mcp.list.bind(mcp), call: once('mcp_call', mcp.call.bind(mcp)) },
  };
}
