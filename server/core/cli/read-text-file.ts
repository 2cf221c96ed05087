import { decodeText } from '@repartee/shared/files/decode';
import { readNamedFile } from './named-file';
import { warn } from './output';

/** A text file that a command names, however it was saved. */
export async function readTextFile(path: string, encoding?: string): Promise<string> {
  const { text, warning } = decodeText(await readNamedFile(path), { encoding });
  if (warning) warn(`${path}: ${warning}`);
  return text;
}
