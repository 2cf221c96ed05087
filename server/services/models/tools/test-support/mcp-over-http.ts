import { randomUUID } from 'node:crypto';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import type { Handler } from '../../../../base/outbound/test-support/mock-server';
import { shopServer } from './mcp-shop.mjs';

/** Answers a mock server's requests as the shop's MCP server. */
export const serveShop: Handler = async ({ method, json }, response) => {
  if (method !== 'POST') return response.writeHead(405).end();
  const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
  await shopServer().connect(transport);
  return transport.handleRequest(response.req, response, json);
};

/** The same server with sessions. The protocol's "Session Management" has it answer 404 to one that it does not know. */
export function shopWithSessions() {
  const sessions = new Map<string, StreamableHTTPServerTransport>();
  const serve: Handler = async ({ method, headers, json }, response) => {
    if (method !== 'POST') return response.writeHead(405).end();
    const id = String(headers['mcp-session-id'] ?? '');
    if (id)
      return sessions.get(id)?.handleRequest(response.req, response, json) ?? response.writeHead(404).end();
    const transport = new StreamableHTTPServerTransport({
      sessionIdGenerator: randomUUID,
      onsessioninitialized: (made) => void sessions.set(made, transport),
    });
    await shopServer().connect(transport);
    return transport.handleRequest(response.req, response, json);
  };
  return { sessions, serve };
}
