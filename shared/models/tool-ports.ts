import type { Json, JsonObject } from '../json';
import type { CallOptions, ToolSpec } from './port';

// What tools reach beyond the engine. As with models, requests and results are plain JSON.

export interface WebResult {
  title: string;
  url: string;
  text: string;
  score: number;
}

export interface WebSearchRequest {
  query: string;
  maxResults?: number;
  /** Search these sites only. */
  domains?: string[];
}

/** Fails with `no_web_search` when the operator has given no key. */
export type WebSearchPort = (request: WebSearchRequest, options?: CallOptions) => Promise<WebResult[]>;

export interface HttpRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
  /** Sent as `header: prefix + value`, or else as the `query` parameter. Only the port ever sees the value. */
  secret?: { name: string; header: string; prefix: string; query?: string };
  timeoutSeconds: number;
  maxBytes: number;
}

export interface HttpResponse {
  status: number;
  contentType: string;
  body: string;
}

export type HttpPort = (request: HttpRequest, options?: CallOptions) => Promise<HttpResponse>;

export interface ScriptRequest {
  /** The body of a function: it may `return` a value. */
  code: string;
  /** The script's global variables. */
  globals: JsonObject;
  timeoutMs?: number;
  memoryMb?: number;
  /** What `Date` reads, in milliseconds, and where `Math.random` starts, from 0 to 1. By default, the host's. */
  fixed?: { now: number; seed: number };
}

export type ScriptFailure = 'parse_error' | 'run_error' | 'timeout' | 'out_of_memory';

export type ScriptResult = { logs: string[] } & (
  | { outcome: 'success'; value: Json }
  | { outcome: ScriptFailure; message: string; line?: number }
);

/** Runs untrusted JavaScript. A script's failure is a result, not a rejection. */
export type SandboxPort = (request: ScriptRequest) => Promise<ScriptResult>;

/** The MCP servers that the operator has configured, by name. */
export interface McpPort {
  list(request: { server: string }, options?: CallOptions): Promise<ToolSpec[]>;
  call(
    request: { server: string; tool: string; arguments: JsonObject },
    options?: CallOptions,
  ): Promise<{ text: string; isError: boolean }>;
}
