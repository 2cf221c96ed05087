import coerceVersion from 'semver/functions/coerce';
import { DEFAULT_LABEL } from '../../bot/schema/prompt-labels';
import { readYaml } from '../../bot/yaml/source';
import { isRecord } from '../../json';
import { TemplateError } from '../../templates/error';
import type { Syntax } from '../../templates/template';
import { FIRST_VERSION } from '../edits';
import { editFrontMatter, normalise, parseHeader, splitFrontMatter, writePrompt } from '../front-matter';
import { isVersion } from '../library';
import { dedent, readPrompt } from '../prompt';

/** One version of a prompt, as a file of ours. */
export interface Found {
  name: string;
  version: string;
  text: string;
  labels?: string[];
}

export interface Source {
  path: string;
  text: string;
  /** The other files that came with it. */
  beside: ReadonlyMap<string, string>;
  /** The syntax to assume for a file that does not name its own. */
  syntax?: Syntax;
  lose(what: string): void;
}

function refuse(message: string, line?: number): never {
  throw new TemplateError('invalid_import', message, line);
}

function yamlMap(text: string): Record<string, unknown> {
  const { data, faults } = readYaml(text);
  if (faults[0]) refuse(faults[0].message, faults[0].line);
  return isRecord(data) ? data : refuse('It is not a mapping from names to prompts.');
}

function faultIn(text: string, legacy: boolean, syntax: Syntax = 'braces'): TemplateError | undefined {
  try {
    readPrompt(text, { syntax, legacy });
    return undefined;
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
}

/** In braces, `{{name}}` is plain text, which only a file with textprompts' TOML header is likely to mean. */
function looksLikeJinja(text: string): boolean {
  const { header = '', body } = splitFrontMatter(text);
  const hasMarks = /\{\{-? *[\p{L}_][\p{L}\p{N}_.[\]]* *(\|[^{}]*)?-?\}\}|\{%-? *(if|for) /u.test(body);
  const hasBraces = /(?<!\{)\{(\w+|(if|switch|include) [^{}]+)\}/.test(body);
  return hasMarks && !hasBraces && parseHeader(header).format !== 'toml' && !faultIn(text, false, 'jinja');
}

function readManager({ text, lose }: Source): Found[] {
  const prompts = yamlMap(text);
  const nested = Object.values(prompts).filter((value) => typeof value === 'object' && value !== null);
  if (nested.length > 0 && !nested.some((value) => Object.keys(value).some((key) => /^v\d+$/.test(key))))
    refuse('It is not a mapping from names to prompts, or to their versions v1, v2 and so on.');
  return Object.entries(prompts).flatMap(([name, value]) => {
    const { _default, _meta, ...versions } = isRecord(value)
      ? value
      : { v1: value, _default: 'v1', _meta: undefined };
    if (!Object.hasOwn(versions, String(_default)))
      lose(`${name} has no _default that names one of its versions, so the newest is the default.`);
    return Object.entries(versions).flatMap(([key, body]): Found[] => {
      if (!/^v\d+$/.test(key) || typeof body !== 'string') {
        lose(`${name}.${key} is left out: a version is a key such as v1, with text.`);
        return [];
      }
      // In that format every braced word is a variable, and indentation is kept.
      const isModern =
        dedent(body) === body && !/\{(if|switch) /.test(body) && !faultIn(writePrompt({}, body), false);
      const header = { syntax: 'braces', legacy: isModern ? undefined : true, meta: _meta };
      if (/\{\{|\}\}/.test(body)) lose(`${name}.${key}: {{ and }} now print single braces.`);
      return [
        {
          name,
          version: `${Number(key.slice(1))}.0.0`,
          text: writePrompt(header, body),
          labels: key === _default ? [DEFAULT_LABEL] : [],
        },
      ];
    });
  });
}

function readDepot(
  source: Source,
  header: Record<string, unknown>,
  body: string,
  [folder, stem]: (string | undefined)[],
): Found[] {
  const { template_id: id, created_at: created, version: stated, ...rest } = header;
  const looksLikeMako = /\$\{|^[ \t]*% *(if|for) |<%/m.test(body) && !/\{\{|\{%/.test(body);
  const syntax = source.syntax ?? (looksLikeMako ? 'mako' : 'jinja');
  if (!source.syntax && looksLikeMako) source.lose('It is read as Mako, which it looks like.');
  if (syntax === 'jinja' && body.includes('{{'))
    source.lose('Values are no longer HTML-escaped. Add | e where you need that.');
  const isPlaced = stem !== undefined && isVersion(stem);
  const version = isPlaced ? stem : String(stated);
  const kept = Object.entries({ created, ...rest }).filter(([, value]) => value !== null);
  if (!isVersion(version)) refuse(`"${version}" is not a version such as 1.2.0.`);
  return [
    {
      name: (isPlaced && folder) || String(id),
      version,
      text: writePrompt({ version, ...Object.fromEntries(kept), syntax }, body),
    },
  ];
}

function readTextprompt(
  { text, syntax, lose }: Source,
  name: string,
  header: Record<string, unknown>,
  body: string,
): Found[] {
  const stated = header.version === undefined ? '' : String(header.version);
  const version = isVersion(stated) ? stated : (coerceVersion(stated)?.version ?? FIRST_VERSION);
  if (stated && stated !== version) lose(`The version "${stated}" becomes ${version}.`);
  if (header.syntax !== undefined || (syntax && syntax !== 'braces'))
    return [{ name, version, text: editFrontMatter(text, { version, syntax: header.syntax ?? syntax }) }];

  if (!syntax && looksLikeJinja(text)) {
    lose('It is read as Jinja, which it looks like.');
    return [{ name, version, text: editFrontMatter(text, { version, syntax: 'jinja' }) }];
  }

  const fault = faultIn(text, false);
  if (fault && faultIn(text, true)) throw fault;
  if (!fault) {
    if (/\{\{ *\w+ *\}\}/.test(body) && !/(?<!\{)\{\w+\}/.test(body))
      lose('It is read as braces, where {{name}} is plain text. If it is Jinja, say so when importing.');
    return [{ name, version, text: editFrontMatter(text, { version, syntax: 'braces' }) }];
  }
  lose('It is in the older braces style, so it has "legacy: true" and cannot use {if} or {switch}.');
  // The older textprompts trimmed a body; a file with no header may be from a tool that did not.
  const trimmed = Object.keys(header).length ? dedent(body).trim() : body;
  return [
    { name, version, text: editFrontMatter(text, { version, syntax: 'braces', legacy: true }, trimmed) },
  ];
}

/** Tells a file's format from its place and its header. Undefined for a file that is no prompt. */
export function readForeign(source: Source): Found[] | undefined {
  const { path, beside } = source;
  const text = normalise(source.text);
  const [file = '', folder, above] = path.split('/').reverse();
  const stem = file.replace(/\.[^.]+$/, '');
  const isInVersion = folder !== undefined && isVersion(folder);
  if (isInVersion && /^metadata\.ya?ml$/.test(file)) return [];
  if (isInVersion && file === 'template.md') {
    const header = beside.get(path.replace(/template\.md$/, 'metadata.yml'));
    return readDepot(source, header ? yamlMap(header) : {}, text, [above, folder]);
  }
  if (/^(readme|licen[sc]e|labels|eval)$/i.test(stem) && !/\.txt$/i.test(file)) return undefined;
  if (/\.ya?ml$/i.test(file)) return readManager(source);
  if (!/\.(txt|md|prompt|j2|jinja2?|mako)$/i.test(file)) return undefined;

  const { header = '', body } = splitFrontMatter(text);
  const { data } = parseHeader(header);
  if (data.template_id !== undefined) return readDepot(source, data, body, [folder, stem]);
  if (folder && isVersion(stem)) return [{ name: folder, version: stem, text }];
  const byExtension = /\.mako$/i.test(file) ? 'mako' : /\.j\w+$/i.test(file) ? 'jinja' : undefined;
  return readTextprompt({ ...source, text, syntax: source.syntax ?? byExtension }, stem, data, body);
}
