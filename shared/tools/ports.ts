import type { JsonObject } from '../json';
import type { HttpPort, McpPort } from '../models/tool-ports';
import type { KnowledgePort, RetrievalPorts } from '../retrieval/ports';

/** What an agent's tools can reach. A tool whose port is missing fails with `not_available`. */
export interface ToolPorts extends RetrievalPorts {
  http?: HttpPort;
  mcp?: McpPort;
  knowledge?: KnowledgePort;
  /** Goes round each run of an agent's tool, for a host that traces them. */
  aroundTool?<Output>(name: string, args: JsonObject, run: () => Promise<Output>): Promise<Output>;
}
