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
