import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import type { Outbound } from '../../../base/outbound/client';
import type { McpServer } from '../../../core/workspace/settings/config';

const CONNECT_MS = 30_000;

function transportTo(server: McpServer, outbound: Outbound): Transport {
  // The program gets a few plain variables, such as PATH, and none of this server's keys. Its log might show its own.
  if ('command' in server) return new StdioClientTransport({ ...server, stderr: 'ignore' });
  const headers: Record<string, string> = server.key ? { authorization: `Bearer ${server.key}` } : {};
  return new StreamableHTTPClientTransport(new URL(server.url), {
    fetch: outbound.fetchFor(server.url),
    requestInit: { headers },
  });
}

export async function connectMcp(server: McpServer, outbound: Outbound): Promise<Client> {
  const client = new Client({ name: 'repartee', version: '1' });
  try {
    await client.connect(transportTo(server, outbound), { timeout: CONNECT_MS });
    return client;
  } catch (error) {
    await client.close();
    throw error;
  }
}
