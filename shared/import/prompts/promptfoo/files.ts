import { parseData } from '../../source';
import { itemsOf } from '../../untyped';
import type { PromptSource, TextFile } from '../prompt-format';

const PROGRAM = /^exec:|\.([cm]?[jt]s|py|rb|sh|bash|pl|go)(:[\w.]+)?$/i;
const DATA = /\.(json|ya?ml)$/i;

export const isFileReference = (value: unknown): value is string =>
  typeof value === 'string' && value.startsWith('file://');

export const pathIn = (reference: string): string => reference.replace(/^file:\/\//, '');

/** The files that a reference names. If there are none, the owner is told why. */
export function filesNamed(reference: string, { open, lose }: PromptSource): TextFile[] {
  const path = pathIn(reference);
  const isRemote = /^\w+:\/\//.test(path);
  const files = isRemote || PROGRAM.test(path) ? [] : open(path);
  if (files.length > 0) return files;
  const why = isRemote
    ? 'importing calls nothing'
    : PROGRAM.test(path)
      ? 'importing runs nothing'
      : 'it is not a text among the files given';
  lose(`${path.split('?')[0]} is left out, as ${why}.`);
  return [];
}

const dataOf = ({ path, text }: TextFile): unknown => (DATA.test(path) ? parseData(path, text) : text.trim());

/** A value, or what the file that it names holds. */
export function loaded(value: unknown, source: PromptSource): unknown {
  if (!isFileReference(value)) return value;
  const all = filesNamed(value, source).map(dataOf);
  return all.length > 1 ? all : all[0];
}

/** A list, any item of which may name a file of more. */
export function loadedList(value: unknown, source: PromptSource): unknown[] {
  return itemsOf(value).flatMap((item) => itemsOf(loaded(item, source)).flat());
}
