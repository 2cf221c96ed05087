import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { shopServer } from './mcp-shop.mjs';

await shopServer().connect(new StdioServerTransport());
