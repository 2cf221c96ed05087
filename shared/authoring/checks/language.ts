import type { Bot } from '../../bot/bot';
import { patternFault } from '../../bot/pattern';
import type { Path, Problem } from '../../bot/problem';
import { localeSchema } from '../../bot/schema/names';
import type { NluFile } from '../../bot/schema/nlu';
import { cachedBy } from '../../cache';
import { parseExample, sameTextKey } from '../../nlu/example';
import { problemAt } from './finding';

type Finding = [path: Path, severity: Problem['severity'], code: string, message: string];

/** An imported set may contradict itself hundreds of times; the quality report lists them all. */
const MAX_CONTRADICTIONS = 10;

export function checkNlu(bot: Bot): Problem[] {
  return [...bot.yaml.nlu.values()].flatMap(({ name, file, data }) => {
    const findings = [...(data ? findingsIn(data) : [])];
    if (!localeSchema.safeParse(name).success) {
      const message = `"${name}" is not a language code. Name this file after its locale, as in nlu/en.yaml.`;
      findings.push([[], 'error', 'invalid_locale', message]);
    }
    return findings.map(([path, ...rest]) => problemAt(bot, { file, path }, ...rest));
  });
}

const findingsIn = cachedBy((data: NluFile): Finding[] => [...checkExamples(data), ...checkPatterns(data)]);

function checkExamples({ intents }: NluFile): Finding[] {
  const findings: Finding[] = [];
  const contradictions: Finding[] = [];
  const firstIntent = new Map<string, string>();
  for (const [intent, examples] of Object.entries(intents)) {
    for (const [at, source] of examples.entries()) {
      const path = ['intents', intent, at];
      const { text, faults } = parseExample(source);
      if (faults[0]) {
        const message = `${faults[0]} is not a mark, and is read as plain text. Write [words](type) or [words](type:role), or put \\ before each bracket.`;
        findings.push([path, 'warning', 'bad_annotation', message]);
      }
      const key = sameTextKey(text);
      const other = firstIntent.get(key) ?? intent;
      firstIntent.set(key, other);
      if (other === intent) continue;
      const message = `"${text}" is an example of both "${other}" and "${intent}". Keep it in one.`;
      contradictions.push([path, 'warning', 'contradictory_example', message]);
    }
  }
  return [...findings, ...contradictions.slice(0, MAX_CONTRADICTIONS)];
}

function checkPatterns({ entities }: NluFile): Finding[] {
  return Object.entries(entities).flatMap(([type, { patterns }]) =>
    patterns.flatMap((pattern, at): Finding[] => {
      const fault = patternFault(pattern);
      return fault ? [[['entities', type, 'patterns', at], 'error', 'invalid_pattern', fault]] : [];
    }),
  );
}
