import type { Bot, NamedFile } from '../../bot/bot';
import { compilePattern } from '../../bot/pattern';
import type { Path, Problem } from '../../bot/problem';
import type { Issue } from '../../bot/read/issues';
import { isTemplated, yamlFilesOf } from '../../bot/uses';
import type { Visit } from '../../bot/walk';
import { cachedBy } from '../../cache';
import { messageOf } from '../../errors';
import { isRecord } from '../../json';
import { expressionError, templateError } from '../../templates/text';

function templateIssues(value: unknown, path: Path): Issue[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => templateIssues(item, [...path, index]));
  if (isRecord(value))
    return Object.entries(value).flatMap(([key, item]) => templateIssues(item, [...path, key]));
  const error = typeof value === 'string' ? templateError(value) : undefined;
  if (!error) return [];
  const where = error.line > 1 ? ` (line ${error.line} of the text)` : '';
  return [{ code: 'template_syntax', path, message: `This template is not valid${where}: ${error.message}` }];
}

function expressionIssues(source: string, path: Path): Issue[] {
  if (isTemplated(source)) return templateIssues(source, path);
  const cause = source.trim() === '' ? 'it is empty.' : expressionError(source)?.message;
  return cause ? [{ code: 'template_syntax', path, message: `This expression is not valid: ${cause}` }] : [];
}

function patternIssues(source: string, path: Path): Issue[] {
  try {
    compilePattern(source);
    return [];
  } catch (error) {
    return [{ code: 'invalid_pattern', path, message: messageOf(error) }];
  }
}

function issuesOf({ shape: { widget, isCondition }, value, path }: Visit): Issue[] {
  if (widget === 'value' || widget === 'time') return templateIssues(value, path);
  if (typeof value !== 'string') return [];
  if (isCondition && value.trim() === '')
    return [{ code: 'template_syntax', path, message: 'This condition has no rule yet.' }];
  if (widget === 'expression') return expressionIssues(value, path);
  if (widget === 'pattern') return patternIssues(value, path);
  return widget === 'template' || widget === 'payload' || widget === 'reference'
    ? templateIssues(value, path)
    : [];
}

const checkFile = cachedBy(({ fields, file, lineOf }: NamedFile<unknown>): Problem[] =>
  fields.flatMap(issuesOf).map((issue) => ({ severity: 'error', file, line: lineOf(issue.path), ...issue })),
);

/** Templates, expressions and patterns that do not compile. */
export function checkSyntax(bot: Bot): Problem[] {
  return yamlFilesOf(bot).flatMap(checkFile);
}
