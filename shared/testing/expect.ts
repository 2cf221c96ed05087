import type { Path } from '../bot/problem';
import { type Assertion, readAssertions, readKey } from '../bot/schema/assertions';
import { asList } from '../bot/schema/fields';
import { type Expectations, type FacetName, type Facets, facetNames } from '../bot/schema/test-file';
import { isSame } from '../dialogue/difference';
import { sourcesOf, type TurnOutcome, wordsOf } from '../dialogue/outcome';
import type { RecordedTurn } from '../dialogue/recorded-turn';
import { isRecord, ownValue } from '../json';
import { type AssertionPorts, checkAssertions, type Verdict } from './assertions/check';

/** One expectation against what happened. */
export interface Comparison {
  /** Where it is written, below `expect`. */
  path: Path;
  name: string;
  verdict: Verdict;
  expected: unknown;
  actual: unknown;
  /** For an assertion, what it found. */
  reason?: string;
}

function only(names: object, values: unknown): Record<string, unknown> {
  const known = isRecord(values) ? values : {};
  return Object.fromEntries(Object.keys(names).map((name) => [name, ownValue(known, name) ?? null]));
}

type Wanted = { [Name in FacetName]-?: Exclude<Facets[Name], undefined> };
type Sides = [expected: unknown, actual: unknown];

/** Each gives two values that are the same when the expectation holds. The second would be accepted in its place. */
const sides: { [Name in FacetName]: (wanted: Wanted[Name], outcome: TurnOutcome) => Sides } = {
  replies: (wanted, { replies }) => [asList(wanted).map((text) => text.trim()), replies],
  buttons: (wanted, { buttons }) => [asList(wanted), buttons],
  route: (wanted, { route }) => [wanted.replace(/^\//, ''), route],
  vars: (wanted, { vars }) => [wanted, only(wanted, vars)],
  intent: (wanted, { intent }) => [wanted, intent],
  entities: (wanted, { entities }) => [wanted, only(wanted, entities)],
  status: (wanted, { status }) => [wanted, status],
  cites(wanted, { cites }) {
    const documents = asList(wanted);
    const areCited = documents.length > 0 && documents.every((document) => cites.includes(document));
    return [documents, areCited ? documents : cites];
  },
  tools(wanted, { tools }) {
    const calls = asList(wanted);
    const made = tools.map(({ name, arguments: given }, index) => {
      const like = calls[index];
      if (typeof like !== 'object') return name;
      return like.arguments ? { name, arguments: only(like.arguments, given) } : { name };
    });
    return [calls, made];
  },
  asking(wanted, { asking }) {
    if (typeof wanted === 'string') return [wanted, asking?.field ?? asking];
    return [wanted, wanted && asking ? only(wanted, asking) : asking];
  },
  by_model: (wanted, outcome) => [wanted, outcome.by_model],
  handoff: (wanted, { handoff }) => [wanted, handoff],
  error: (wanted, { error }) => [wanted, error],
};

function compareFacet<Name extends FacetName>(
  name: Name,
  wanted: Wanted[Name],
  outcome: TurnOutcome,
): Comparison {
  const [expected, actual] = sides[name](wanted, outcome);
  return { path: [name], name, verdict: isSame(expected, actual) ? 'pass' : 'fail', expected, actual };
}

export function assertionsIn({ checks = [], ...rest }: Expectations): [Path, Assertion][] {
  const short = Object.entries(rest).flatMap(([key, wanted]) => {
    const kind = readKey(key);
    const at = (index: number): Path => (Array.isArray(wanted) ? [key, index] : [key]);
    return kind
      ? asList<unknown>(wanted).map((value, index): [Path, Assertion] => [at(index), { ...kind, value }])
      : [];
  });
  const long = checks.flatMap((check, index) =>
    readAssertions(check).map((assertion): [Path, Assertion] => [['checks', index], assertion]),
  );
  return [...short, ...long];
}

export async function compare(
  expect: Expectations,
  { event, turn, after }: RecordedTurn,
  outcome: TurnOutcome,
  ports: AssertionPorts,
): Promise<Comparison[]> {
  const comparisons = facetNames.flatMap((name) => {
    const wanted = expect[name];
    return wanted === undefined ? [] : [compareFacet(name, wanted, outcome)];
  });
  const subject = {
    output: wordsOf(turn.replies),
    input: event.text,
    passages: sourcesOf(turn).flatMap(({ passage }) => passage ?? []),
    tools: outcome.tools,
    ms: turn.usage?.ms,
    cost: turn.usage?.cost,
    scope: { ...outcome, text: event.text, user: after.user },
    locale: after.locale ?? undefined,
  };
  for (const [path, assertion] of assertionsIn(expect)) {
    for (const { name, verdict, reason } of await checkAssertions([assertion], subject, ports))
      comparisons.push({ path, name, verdict, reason, expected: assertion.value, actual: subject.output });
  }
  return comparisons;
}

export function describeComparison({ name, verdict, expected, actual, reason }: Comparison): string {
  if (verdict === 'unchecked') return `${name} could not be checked: ${reason}`;
  return `${name}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`;
}
