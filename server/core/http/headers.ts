import type { Context } from 'hono';

/** Headers that make a browser save a response under `name`, whatever characters it holds. */
export function attachment(name: string, type: string): Record<string, string> {
  const plain = name.replace(/[^\w .-]/g, '_');
  const bytes = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`);
  const exact = plain === name ? '' : `; filename*=UTF-8''${bytes.join('')}`;
  return { 'Content-Type': type, 'Content-Disposition': `attachment; filename="${plain}"${exact}` };
}

export function takesGzip(c: Context): boolean {
  return /\bgzip\b(?!;q=0(?![.\d]))/.test(c.req.header('accept-encoding') ?? '');
}
