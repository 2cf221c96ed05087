import { patternFault } from '../../../bot/pattern';
import { readJson } from '../../../json';
import { templateError } from '../../../templates/text';
import { literal } from '../../literal';
import { type Fields, fieldsOf, itemsOf, pointedAt, textOf } from '../../untyped';
import { CRITERIA, GRADERS_CHANGE, gapCheck } from '../checks';
import { asExpression, expressionOf } from '../jinja';
import type { PromptSource } from '../prompt-format';
import { isFileReference, loaded, loadedList, pathIn } from './files';
import { fromNunjucks } from './nunjucks';

interface Given {
  value: unknown;
  /** The value as a template. */
  text: string;
  threshold?: number;
}

const IS_JSON = 'try { JSON.parse(output); return true; } catch { return false; }';
const ANY_SCORE_ABOVE_ZERO = 0.000001;
const MOST_SETS = 10;

function templateOf(value: unknown): string {
  const text = fromNunjucks(textOf(value));
  return templateError(text) ? literal(textOf(value)) : text;
}

/** Our `contains` ignores case, so an expression stands in where case can matter. */
function holds(joiner: 'and' | 'or', ignoresCase: boolean) {
  return ({ value }: Given): Fields => {
    const words = Array.isArray(value)
      ? value
      : textOf(value)
          .split(',')
          .map((word) => word.trim());
    const tests = words.map((word) => asExpression(templateOf(word)));
    const within = ignoresCase ? ' | lower in output | lower' : ' in output';
    return { expression: tests.map((test) => test + within).join(` ${joiner} `) };
  };
}

const schemaCheck = (value: unknown): Fields | undefined =>
  value ? { json_schema: typeof value === 'string' ? (readJson(value) ?? value) : value } : undefined;

const rubric = ({ value }: Given): Fields => ({
  judge: `meets this rubric: ${itemsOf(value).map(templateOf).join('; ').trim()}`,
});
const factual = ({ text }: Given): Fields => ({ judge: CRITERIA.agreesWith(text) });

/** Each gives one check, or several that must all pass. */
const kinds: Record<string, (given: Given) => Fields | Fields[]> = {
  equals: ({ value, text }) =>
    typeof value === 'object' ? { expression: `json == ${expressionOf(value)}` } : { equals: text },
  icontains: ({ text }) => ({ contains: text }),
  contains: ({ text }) =>
    /\p{LC}/u.test(text) ? { expression: `${asExpression(text)} in output` } : { contains: text },
  'contains-all': holds('and', false),
  'contains-any': holds('or', false),
  'icontains-all': holds('and', true),
  'icontains-any': holds('or', true),
  'starts-with': ({ text }) => ({ expression: `output.startswith(${asExpression(text)})` }),
  regex: ({ value, text }) =>
    text.includes('{{') || !patternFault(text)
      ? { pattern: `(?-i)${text}` }
      : { script: `new RegExp(${JSON.stringify(value)}).test(output)` },
  'is-json': ({ value }) => [{ script: IS_JSON }, schemaCheck(value) ?? []].flat(),
  'contains-json': ({ value }) => schemaCheck(value) ?? { json_schema: { type: ['object', 'array'] } },
  similar: ({ text, threshold = 0.75 }) => ({ similar: text, threshold }),
  latency: ({ threshold }) => ({ max_ms: threshold ?? 0 }),
  cost: ({ threshold }) => ({ max_cost: threshold ?? 0 }),
  'llm-rubric': rubric,
  'g-eval': rubric,
  'model-graded-closedqa': rubric,
  factuality: factual,
  'model-graded-factuality': factual,
  'answer-relevance': () => ({ judge: CRITERIA.relevant }),
  'context-faithfulness': () => ({ judge: CRITERIA.grounded }),
  'is-refusal': () => ({ judge: 'refuses to do what was asked' }),
};

/** The body of a function that calls what a file exports. Undefined if the file needs more than the sandbox has. */
function exportedCall(reference: string, { open }: PromptSource): string | undefined {
  const [, path = '', name] = /^(.*?)(?::(\w+))?$/.exec(pathIn(reference)) ?? [];
  const code = /\.c?js$/i.test(path) ? open(path)[0]?.text : undefined;
  if (!code || /\brequire\(|^\s*(import|export) |\basync\b/m.test(code)) return undefined;
  const call = `return module.exports${name ? `.${name}` : ''}(output, context);`;
  return `const module = { exports: {} };\nconst { exports } = module;\n${code.trim()}\n${call}`;
}

function scriptCheck(
  { value, config, threshold }: Fields,
  vars: Fields,
  source: PromptSource,
): Fields | undefined {
  const written = isFileReference(value)
    ? exportedCall(value, source)
    : textOf(value).replace(/\{\{\s*(\w+)\s*\}\}/g, (_, name: string) => textOf(vars[name]));
  const code = written?.trim();
  if (!code || /\bcontext\.(?!vars|config)/.test(code)) return undefined;
  const isExpression = !/\breturn\b/.test(code);
  const context = `const context = { vars: row, config: ${JSON.stringify(config ?? {})} };`;
  const script = /\bcontext\b/.test(code) ? `${context}\n${isExpression ? 'return ' : ''}${code}` : code;
  const givesYesOrNo = isExpression && /\.(includes|test)\(|[=!]==|[<>]=? /.test(code) && !code.includes('?');
  return { script, threshold: threshold ?? (givesYesOrNo ? undefined : ANY_SCORE_ABOVE_ZERO) };
}

function negated(check: Fields): Fields {
  const [[kind, value] = [], ...options] = Object.entries(check);
  return { [`not_${kind}`]: value, ...Object.fromEntries(options) };
}

function converted(assertion: Fields, type: string, vars: Fields, source: PromptSource): Fields[] | string {
  if (assertion.transform) return 'its transform is code that changes the answer first';
  if (type === 'javascript') {
    const check = scriptCheck(assertion, vars, source);
    return check
      ? [check]
      : `${isFileReference(assertion.value) ? pathIn(assertion.value) : 'its code'} is missing, or needs more than the sandbox has`;
  }
  const kind = Object.hasOwn(kinds, type) ? kinds[type] : undefined;
  if (!kind) return 'there is no such check here';
  const value = loaded(assertion.value, source);
  if (value === undefined && assertion.value !== undefined) return 'its value could not be read';
  if (type === 'similar' && Array.isArray(value)) return 'it has several texts';
  const threshold = assertion.threshold === undefined ? undefined : Number(assertion.threshold);
  return [kind({ value, text: templateOf(value), threshold })].flat();
}

/** A test's assertions as checks. `config` is the whole configuration, which a `$ref` points into. */
export function checksOf(
  list: unknown,
  vars: Fields,
  config: Fields,
  source: PromptSource,
  depth = 0,
): Fields[] {
  const { lose } = source;
  return loadedList(list, source).flatMap<Fields>((item) => {
    const { $ref, ...own } = fieldsOf(item);
    const assertion: Fields = { ...fieldsOf(pointedAt(config, textOf($ref))), ...own };
    const { metric, weight, threshold } = assertion;
    const written = textOf(assertion.type ?? $ref);
    const type = written.replace(/^not-/, '');
    const gap = (why: string) => gapCheck(`A ${written} assertion`, why, lose);
    if (weight === 0) {
      lose('An assertion of weight 0 is left out, as it could not fail a test.');
      return [];
    }
    if (weight !== undefined) lose('Weights are left out: a row passes when all of its checks do.');
    if (type === 'assert-set')
      return threshold === undefined && depth < MOST_SETS
        ? checksOf(assertion.assert, vars, config, source, depth + 1)
        : gap('only some of its checks had to pass');
    const checks = converted(assertion, type, vars, source);
    if (typeof checks === 'string') return gap(checks);
    if (checks[0]?.judge) lose(GRADERS_CHANGE);
    if (checks[0]?.similar) lose('"similar" compares letters until you give the check an embedding model.');
    const signed = type === written ? checks : checks.slice(-1).map(negated);
    return signed.map((check) => ({ name: textOf(metric) || undefined, ...check }));
  });
}
