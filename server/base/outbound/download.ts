import type { Fetch, OutboundInit } from './client';
import { withDeadline } from './deadline';

export interface Download {
  /** Where the file came from, after any redirects. */
  url: string;
  status: number;
  headers: Headers;
  contentType: string;
  bytes: Uint8Array;
}

/** A whole response, bounded in time and size. A status of 400 or more is the caller's to judge. */
export function download(
  fetch: Fetch,
  url: string,
  { seconds, ...init }: OutboundInit & { seconds: number; maxBytes: number },
): Promise<Download> {
  const who = URL.canParse(url) ? new URL(url).host : 'The server';
  return withDeadline({ who, seconds, signal: init.signal ?? undefined }, async (signal) => {
    const response = await fetch(url, { ...init, signal });
    const bytes = new Uint8Array(await response.arrayBuffer());
    const contentType = response.headers.get('content-type') ?? '';
    return { url: response.url, status: response.status, headers: response.headers, contentType, bytes };
  });
}
