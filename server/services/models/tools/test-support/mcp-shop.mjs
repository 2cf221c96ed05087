import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';

const said = (text, isError = false) => ({ content: [{ type: 'text', text }], isError });

export function shopServer() {
  const server = new McpServer({ name: 'shop', version: '1' });
  server.registerTool(
    'stock',
    { description: 'Counts an item.', inputSchema: { item: z.string() } },
    ({ item }) => (item === 'tea' ? said('12 left') : said(`No such item: ${item}`, true)),
  );
  server.registerTool('token', { description: 'Shows its token.' }, () =>
    said(String(process.env.SHOP_TOKEN)),
  );
  server.registerTool('price', { inputSchema: { text: z.string() } }, ({ text }) => ({
    ...said(text),
    structuredContent: { price: 3 },
  }));
  return server;
}
