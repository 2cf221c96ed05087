import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { isSame } from '@repartee/shared/dialogue/difference';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { isRecord, type JsonObject, readJson } from '@repartee/shared/json';
import type { CallOptions, ToolSpec } from '@repartee/shared/models/port';
import type { McpPort } from '@repartee/shared/models/tool-ports';
import { withDeadline } from '../../../base/outbound/deadline';
import { named } from '../../../core/workspace/settings/config';
import type { Operator } from '../../../core/workspace/settings/operator';
import { redactData, redactError } from '../../../core/workspace/settings/redact';

const CALL_SECONDS = 60;
const MAX_PAGES = 20;

/** Keeps one connection to each MCP server in use, since starting a program for every call would be slow. */
export function createMcpPort(operator: Operator): McpPort & { close(): Promise<void> } {
  const open = new Map<string, { settings: string; client: Promise<Client> }>();

  async function drop(name: string): Promise<void> {
    const connection = open.get(name);
    open.delete(name);
    await connection?.client.then((client) => client.close()).catch(() => {});
  }

  function clientOf(name: string): Promise<Client> {
    const server = named(operator.config().mcp_servers, name);
    if (!server) {
      throw new ReparteeError(
        'unknown_mcp_server',
        `There is no MCP server "${name}". Add it in Settings, under MCP servers.`,
      );
    }
    const settings = JSON.stringify(server);
    const known = open.get(name);
    if (known?.settings === settings) return known.client;
    void drop(name);
    const client = import('./mcp-connect').then(({ connectMcp }) => connectMcp(server, operator.outbound));
    open.set(name, { settings, client });
    return client;
  }

  /** A 404 on a session says that the server has forgotten it and did nothing, so the work is safe to repeat. */
  async function inSession<Result>(name: string, work: (client: Client) => Promise<Result>): Promise<Result> {
    const connecting = clientOf(name);
    const client = await connecting;
    try {
      return await work(client);
    } catch (error) {
      if (!client.transport?.sessionId || !isRecord(error) || error.code !== 404) throw error;
      if (open.get(name)?.client === connecting) {
        open.delete(name);
        // Other chats' calls on it must get their own 404, not a closed connection.
        setTimeout(() => client.close().catch(() => {}), CALL_SECONDS * 1000).unref();
      }
      return work(await clientOf(name));
    }
  }

  async function use<Result>(
    name: string,
    options: CallOptions | undefined,
    work: (client: Client, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const deadline = { who: `The MCP server "${name}"`, seconds: CALL_SECONDS, signal: options?.signal };
    try {
      const result = await withDeadline(deadline, async (signal) => {
        // The SDK announces a cancellation whenever its signal aborts, even after the answer.
        const pending = new AbortController();
        const cancel = () => pending.abort();
        signal.addEventListener('abort', cancel);
        return inSession(name, (client) => work(client, pending.signal)).finally(() =>
          signal.removeEventListener('abort', cancel),
        );
      });
      return redactData(operator.config(), result);
    } catch (error) {
      // An answer that is an error leaves the connection good, and other chats may be using it.
      const isAnswer =
        error instanceof Error &&
        error.name === 'McpError' &&
        !/Connection closed|timed out/.test(error.message);
      if (!isAnswer && !options?.signal?.aborted) await drop(name);
      const explained =
        error instanceof ReparteeError
          ? error
          : new Error(`${deadline.who} failed: ${messageOf(error).slice(0, 2000)}`);
      throw redactError(operator.config(), explained, 'mcp_failed');
    }
  }

  return {
    list: ({ server }, options) => use(server, options, listTools),
    call: ({ server, tool, arguments: args }, options) =>
      use(server, options, async (client, signal) => {
        const result = await client.callTool({ name: tool, arguments: args }, undefined, { signal });
        return {
          text: textOf(result.content, result.structuredContent),
          isError: result.isError === true,
        };
      }),
    close: async () => void (await Promise.all([...open.keys()].map(drop))),
  };
}

async function listTools(client: Client, signal: AbortSignal): Promise<ToolSpec[]> {
  const specs: ToolSpec[] = [];
  let cursor: string | undefined;
  for (let page = 0; page === 0 || (cursor && page < MAX_PAGES); page++) {
    const { tools, nextCursor } = await client.listTools({ cursor }, { signal });
    for (const { name, description = '', inputSchema } of tools)
      specs.push({ name, description, parameters: inputSchema as JsonObject });
    cursor = nextCursor;
  }
  return specs;
}

/** A server may send its data both ways, or a summary as text and the data beside it. */
function textOf(content: unknown, data: unknown = null): string {
  const parts = Array.isArray(content) ? content.filter(isRecord) : [];
  const texts = parts.map(
    ({ type, text, resource, uri }) =>
      text ?? (isRecord(resource) ? resource.text : uri) ?? `(${type} left out)`,
  );
  const isSaid = texts.some((text) => text !== '' && (data === null || isSame(readJson(String(text)), data)));
  return [...texts, ...(isSaid ? [] : [JSON.stringify(data)])].filter((text) => text !== '').join('\n');
}
