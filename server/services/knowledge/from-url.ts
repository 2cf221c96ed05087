import { isUtf8 } from 'node:buffer';
import { ReparteeError } from '@repartee/shared/errors';
import { endingOf, formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { download } from '../../base/outbound/download';
import { operatorOf } from '../../core/workspace/settings/service';
import type { Workspace } from '../../core/workspace/workspace';
import { documentLimits } from './documents/limits';
import type { IncomingFile } from './read-file';

const LONGEST_NAME = 80;
const OFFICE = 'application/vnd.openxmlformats-officedocument';
const ENDINGS: Record<string, string> = {
  'text/html': 'html',
  'application/xhtml+xml': 'html',
  'application/pdf': 'pdf',
  'application/json': 'json',
  'application/zip': 'zip',
  'text/plain': 'txt',
  'text/csv': 'csv',
  'text/markdown': 'md',
  [`${OFFICE}.wordprocessingml.document`]: 'docx',
  [`${OFFICE}.presentationml.presentation`]: 'pptx',
  [`${OFFICE}.spreadsheetml.sheet`]: 'xlsx',
};

/** Downloads a page or a file once. It is named after its address, so adding it again replaces it. */
export async function fetchDocument(
  workspace: Workspace,
  address: string,
  signal?: AbortSignal,
): Promise<IncomingFile> {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) throw invalidAddress();
  const { status, contentType, bytes } = await download(operatorOf(workspace).outbound.fetch, address, {
    seconds: documentLimits.downloadSeconds,
    maxBytes: documentLimits.fileBytes,
    signal,
  });
  if (status >= 300)
    throw new ReparteeError('download_failed', `The site answered with status ${status}. Check the address.`);
  const url = new URL(address);
  Object.assign(url, { username: '', password: '', hash: '' });
  const { ending = 'txt', encoding } = downloadedAs(url, contentType, bytes);
  const path = endingOf(url.pathname) === ending ? url.pathname.slice(0, -ending.length - 1) : url.pathname;
  return {
    name: `${slugOf(url.hostname + path + url.search)}.${ending}`,
    bytes: async () => bytes,
    url: url.href,
    encoding,
  };
}

export function invalidAddress(): ReparteeError {
  return new ReparteeError('invalid_url', 'Give an address such as https://example.com/help.');
}

/** The ending that a download is saved with, if it is of a known kind, and its encoding unless that is UTF-8. */
export function downloadedAs(
  url: URL,
  contentType: string,
  bytes: Uint8Array,
): { ending?: string; encoding?: string } {
  const [type = '', ...parameters] = contentType.toLowerCase().split(/\s*;\s*/);
  const charset = parameters
    .find((parameter) => parameter.startsWith('charset='))
    ?.slice(8)
    .replaceAll('"', '');
  const own =
    formatNamedBy(url.pathname) || endingOf(url.pathname) === 'zip' ? endingOf(url.pathname) : undefined;
  return {
    // A site may show "guide.md" as a page, and serves what it does not know as text or bytes.
    ending: type === 'text/html' ? 'html' : (own ?? ENDINGS[type]),
    encoding: charset === 'utf-8' || isUtf8(bytes) ? undefined : charset,
  };
}

/** Part of an address, as a name that any disk takes. */
export function slugOf(text: string): string {
  const words = decodeLoosely(text).match(/[\p{L}\p{N}.]+/gu) ?? [];
  return words
    .join('-')
    .slice(-LONGEST_NAME)
    .replace(/^[.-]+/, '');
}

function decodeLoosely(text: string): string {
  return new URLSearchParams(`text=${text.replaceAll('&', ' ')}`).get('text') ?? text;
}
