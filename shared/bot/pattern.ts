import { RE2JS } from 're2js';
import { BoundedMap } from '../cache';
import { messageOf, ReparteeError } from '../errors';

const MAX_CACHED = 2000;
const compiled = new BoundedMap<string, RE2JS>(MAX_CACHED);

/** An author's pattern, ignoring case. RE2 matches in linear time, and so has no look-around or back-references. */
export function compilePattern(source: string): RE2JS {
  let pattern = compiled.get(source);
  if (pattern) return pattern;
  try {
    pattern = RE2JS.compile(RE2JS.translateRegExp(source), RE2JS.CASE_INSENSITIVE);
  } catch (cause) {
    const limit = /\(\?<?[=!]|\\[1-9]/.test(source)
      ? ' Patterns run in linear time, so they cannot look ahead, look behind or refer back.'
      : '';
    throw new ReparteeError('invalid_pattern', `This pattern is not valid: ${messageOf(cause)}.${limit}`, {
      cause,
    });
  }
  compiled.set(source, pattern);
  return pattern;
}

const MAX_MATCHES = 1000;

/** Every whole match, and for each the list of its groups. */
export function findMatches(
  source: string,
  text: string,
): { matches: string[]; groups: (string | null)[][] } {
  const matcher = compilePattern(source).matcher(text);
  const matches: string[] = [];
  const groups: (string | null)[][] = [];
  while (matches.length < MAX_MATCHES && matcher.find()) {
    matches.push(matcher.group() ?? '');
    groups.push(Array.from({ length: matcher.groupCount() }, (_, index) => matcher.group(index + 1)));
  }
  return { matches, groups };
}

/** Says why a pattern cannot be compiled, if it cannot. */
export function patternFault(pattern: string): string | undefined {
  try {
    compilePattern(pattern);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
