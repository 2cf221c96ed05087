import { extract } from '../extract';

export async function textOf(name: string, content: string | Uint8Array, encoding?: string): Promise<string> {
  const { documents } = await extract({ name, bytes: Buffer.from(content), encoding });
  return documents.map((document) => document.text).join('\n\n');
}
