import { template } from '../literal';
import { parseData } from '../source';
import { type Fields, fieldsOf, itemsOf, textOf } from '../untyped';
import { chatBody } from './chat-messages';
import { CRITERIA, GRADERS_CHANGE, gapCheck } from './checks';
import { loseKeys, parameterHeader, schemaIn } from './header';
import { asExpression, variableName } from './jinja';
import type { PromptFormat } from './prompt-format';

/** GitHub replaces `{{name}}` and knows no other mark. */
const PLACEHOLDER = /\{\{ *([\p{L}\p{N}_][\p{L}\p{N}_.-]*) *\}\}/gu;

const converted = (text: unknown, lose?: (what: string) => void): string =>
  template(textOf(text), PLACEHOLDER, ([, name = '']) => variableName(name, lose));

const BUILT_IN = new Map([
  ['github/similarity', 'means much the same as this expected answer: {{ expected }}'],
  ['github/coherence', 'is coherent: its sentences fit together and read naturally as a whole'],
  ['github/fluency', 'is fluent, with correct grammar and well-chosen words'],
  ['github/relevance', CRITERIA.relevant],
  ['github/groundedness', CRITERIA.grounded],
]);

function textCheck({ equals, contains, startsWith, endsWith }: Fields): Fields | undefined {
  const ends = (method: string, text: unknown) => ({
    expression: `output.lower().${method}(${asExpression(converted(text))} | lower)`,
  });
  if (textOf(equals)) return { equals: converted(equals) };
  if (textOf(contains)) return { contains: converted(contains) };
  if (textOf(startsWith)) return ends('startswith', startsWith);
  return textOf(endsWith) ? ends('endswith', endsWith) : undefined;
}

function criterionOf({ systemPrompt, prompt, choices }: Fields): string {
  const passing = itemsOf(choices)
    .map(fieldsOf)
    .filter(({ score }) => Number(score) > 0)
    .map(({ choice }) => `"${textOf(choice)}"`);
  const question = [systemPrompt, prompt]
    .map(textOf)
    .join('\n')
    .replace(/\{\{ *completion *\}\}/g, '(the output)');
  return converted(`would get the verdict ${passing.join(' or ')} from this grader: ${question.trim()}`);
}

function checkOf({ name, string, llm, uses }: Fields, lose: (what: string) => void): Fields {
  const judge = llm ? criterionOf(fieldsOf(llm)) : BUILT_IN.get(textOf(uses));
  if (judge) lose(GRADERS_CHANGE);
  const check = judge ? { judge } : textCheck(fieldsOf(string));
  if (check) return { name: textOf(name) || undefined, ...check };
  return gapCheck(`The evaluator "${textOf(name ?? uses)}"`, 'there is no such check here', lose);
}

export const github: PromptFormat = {
  title: 'GitHub Models',
  read({ path, text, name: fileName, lose }) {
    const { name, description, model, modelParameters, messages, ...more } = fieldsOf(parseData(path, text));
    const { responseFormat, jsonSchema, testData, evaluators, ...unknown } = more;
    loseKeys(unknown, lose);
    const header = {
      title: name,
      description,
      model: textOf(model).replace(/^[\w-]+\//, '') || undefined,
      ...parameterHeader(modelParameters, lose),
      output_schema: schemaIn(jsonSchema ?? responseFormat, lose),
    };
    const rows = itemsOf(testData).map((row) => {
      const values = Object.entries(fieldsOf(row)).map(([key, value]) => [variableName(key), value]);
      return { values: Object.fromEntries(values), checks: [] };
    });
    const checks = itemsOf(evaluators).map((evaluator) => checkOf(fieldsOf(evaluator), lose));
    return {
      prompts: [
        {
          name: fileName,
          header,
          body: chatBody(itemsOf(messages), (content) => converted(content, lose), lose),
        },
      ],
      tests: { name: fileName, checks, rows },
    };
  },
};
