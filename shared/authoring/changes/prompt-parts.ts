import { cellText } from '../../files/table';
import type { Json } from '../../json';
import { parseHeader, splitFrontMatter } from '../../prompts/front-matter';
import { libraryOf } from '../../prompts/library';
import type { Part } from './part';

export const PROMPT_FILE = /^prompts\/([^/]+)\/(.+)\.md$/;

/** These describe the saving of a version, and not how it answers. */
const BOOKKEEPING = ['version', 'created', 'checksum', 'author', 'changelog'];

export function lineParts(text: string): Part[] {
  return text
    .split('\n')
    .flatMap((line, at) => (line.trim() ? { what: 'the line', text: line, at: String(at) } : []));
}

export function promptParts(text: string): Part[] {
  const { header = '', body } = splitFrontMatter(text);
  const settings = Object.entries(parseHeader(header).data)
    .filter(([key]) => !BOOKKEEPING.includes(key))
    .map(([key, value]) => ({ what: `the ${key}`, text: cellText(value as Json), at: key }));
  return [...settings, ...lineParts(body)];
}

/** Of the files that were there before, the version that a new version or draft follows. */
export function predecessorOf(
  path: string,
  earlier: string[],
): { version: string; file: string } | undefined {
  const [, name] = PROMPT_FILE.exec(path) ?? [];
  if (name === undefined) return undefined;
  const files = new Map([...earlier, path].map((file) => [file, '']));
  const versions = libraryOf(files).get(name)?.versions ?? [];
  return versions[versions.findIndex(({ file }) => file === path) + 1];
}
