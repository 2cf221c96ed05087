import { createHash } from 'node:crypto';
import { readFileSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { classifyFile } from '@repartee/shared/bot/file-kinds';
import type { Problem } from '@repartee/shared/bot/problem';
import type { ErrorCode } from '@repartee/shared/error-codes';
import { decodeText, looksBinary } from '@repartee/shared/files/decode';
import { explain } from '../log/failures';
import { megabytes } from './sizes';

export const MAX_FILE_BYTES = 64 * 2 ** 20;

/** One of a bot's own files. It has a `problem` and no `content` when it could not be read. */
export interface BotFile {
  content?: { text: string; revision: string };
  problem?: Problem;
  /** The code with which a save over the file fails, when it could not be read. */
  refusal?: ErrorCode;
  /** How it was saved, so that an edit changes no more than it must. */
  style?: { crlf: boolean; bom: boolean };
}

export function revisionOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 20);
}

/** `encoding` applies only if the file is not Unicode: one option serves a command's input and its bot. */
export function readBotFile(dir: string, path: string, stats: Stats, encoding?: string): BotFile {
  const problem = (severity: Problem['severity'], code: string, message: string): Problem => ({
    severity,
    code,
    file: path,
    line: 1,
    message,
  });
  // A stray log or table does not stop the bot; whatever uses it reports it missing.
  const ifUnread = classifyFile(path) ? 'error' : 'warning';
  const unread = (code: ErrorCode, message: string): BotFile => ({
    problem: problem(ifUnread, code, message),
    refusal: code,
  });
  if (stats.size > MAX_FILE_BYTES) {
    const message = `This file is over the limit of ${megabytes(MAX_FILE_BYTES)}. Split it, or move it out of the bot.`;
    return unread('file_too_large', message);
  }

  let bytes: Buffer;
  try {
    bytes = readFileSync(join(dir, path));
  } catch (error) {
    return unread('unreadable_file', explain(error).message);
  }
  const detected = decodeText(bytes);
  const { text, warning } = detected.warning && encoding ? decodeText(bytes, { encoding }) : detected;
  if (looksBinary(text)) {
    return unread('not_text', 'This is not a text file. Save it as plain text.');
  }
  return {
    content: { text, revision: revisionOf(text) },
    problem: warning ? problem('warning', 'encoding', warning) : undefined,
    // A spreadsheet needs the mark to read the UTF-8 that replaces UTF-16.
    style: { crlf: bytes.includes('\r\n') || bytes.includes('\r\0\n'), bom: hasByteOrderMark(bytes) },
  };
}

/** The text to save, as UTF-8, in the style of the file that it replaces. */
export function inStyle(text: string, style: BotFile['style']): string {
  return (style?.bom ? '\uFEFF' : '') + (style?.crlf ? text.replaceAll('\n', '\r\n') : text);
}

function hasByteOrderMark(bytes: Buffer): boolean {
  return /^(efbbbf|fffe|feff)/.test(bytes.toString('hex', 0, 3));
}
