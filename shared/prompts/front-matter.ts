import { parse as parseToml, stringify as stringifyToml, TomlError } from 'smol-toml';
import { stringify as stringifyYaml } from 'yaml';
import { editYaml } from '../bot/yaml/edit';
import { readYaml } from '../bot/yaml/source';
import { isRecord } from '../json';
import { hashOf } from '../random/hash';
import { TemplateError } from '../templates/error';

export type HeaderFormat = 'toml' | 'yaml';

export interface PromptParts {
  /** The text between the `---` lines; undefined when there are none. */
  header: string | undefined;
  body: string;
  /** The line of the file on which the body starts. */
  firstLine: number;
}

export function normalise(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** Spaces after a `---` cannot be seen, so they are forgiven, unless the rule must be `exact`ly textprompts'. */
export function splitFrontMatter(file: string, exact = false): PromptParts {
  const text = normalise(file);
  const lines = text.split('\n');
  const isFence = (line = ''): boolean => (exact ? line : line.trimEnd()) === '---';
  if (!isFence(lines[0])) return { header: undefined, body: text, firstLine: 1 };
  const end = lines.findIndex((line, index) => index > 0 && isFence(line));
  if (end === -1)
    throw new TemplateError(
      'invalid_metadata',
      'The front matter is never closed. Add a line of --- after it.',
      1,
    );
  const start = lines[end + 1] === '' ? end + 2 : end + 1;
  return {
    header: lines.slice(1, end).join('\n'),
    body: lines.slice(start).join('\n'),
    firstLine: start + 1,
  };
}

/** Reads TOML, else YAML. */
export function parseHeader(
  header: string,
  only?: HeaderFormat,
): { data: Record<string, unknown>; format: HeaderFormat } {
  let tomlFault: TemplateError | undefined;
  try {
    if (only !== 'yaml' && header.trim()) return { data: { ...parseToml(header) }, format: 'toml' };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    tomlFault = new TemplateError(
      'invalid_metadata',
      `The front matter is not valid TOML: ${reason}.`,
      error.line + 1,
    );
  }
  if (tomlFault && only === 'toml') throw tomlFault;
  const { data, faults, spellingOf } = readYaml(header);
  const [fault] = faults;
  if (!fault && !header.trim()) return { data: {}, format: 'yaml' };
  // `version: 1.10` is not the number 1.1.
  if (!fault && isRecord(data))
    return {
      data: typeof data.version === 'number' ? { ...data, version: spellingOf(['version']) } : data,
      format: 'yaml',
    };
  if (tomlFault && !/^[\w-]+:(\s|$)/m.test(header)) throw tomlFault;
  throw new TemplateError(
    'invalid_metadata',
    `The front matter is not valid YAML. ${fault?.message ?? 'It must be keys with values.'}`,
    (fault?.line ?? 1) + 1,
  );
}

export function withoutUndefined(data: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
}

export function joinFrontMatter(header: string, body: string): string {
  if (/^(\{\})?$/.test(header.trim())) return /^---[^\S\n]*(\n|$)/.test(body) ? `---\n---\n${body}` : body;
  // Reading drops one empty line after the header.
  return `---\n${header.replace(/\n?$/, '\n')}---\n${body.startsWith('\n') ? '\n' : ''}${body}`;
}

export function writePrompt(data: Record<string, unknown>, body: string): string {
  return joinFrontMatter(stringifyYaml(withoutUndefined(data), { lineWidth: 0 }), body);
}

/** Sets keys in a prompt's front matter, in the format that it has; undefined removes a key. */
export function editFrontMatter(file: string, changes: Record<string, unknown>, newBody?: string): string {
  const { header = '', body: oldBody } = splitFrontMatter(file);
  const body = newBody ?? oldBody;
  const { data, format } = parseHeader(header);
  if (!header.trim()) return writePrompt(changes, body);
  if (format === 'yaml') {
    const edits = Object.entries(changes).map(([key, value]) => ({ op: 'set' as const, path: [key], value }));
    return joinFrontMatter(editYaml(`${header}\n`, edits), body);
  }
  const comments = header.split('\n').filter((line) => line.startsWith('#'));
  return joinFrontMatter(
    [...comments, stringifyToml(withoutUndefined({ ...data, ...changes }))].join('\n'),
    body,
  );
}

/** Saved with a version, so that a later change to its text is noticed. Editors may add a final line break. */
export function checksumOf(body: string): string {
  return `x${hashOf(body.trimEnd()).toString(16).padStart(8, '0')}`;
}
