import { cellText, readTable } from '../../../files/table';
import { isRecord, readJson } from '../../../json';
import { listed } from '../../../text/wording';
import { readableName } from '../../names';
import { parseData } from '../../source';
import { type Fields, fieldsOf, itemsOf, textOf } from '../../untyped';
import { chatBody } from '../chat-messages';
import { loseKeys, parameterHeader } from '../header';
import type { ForeignPrompt, PromptFormat, PromptSource, TextFile } from '../prompt-format';
import { withSections } from '../roles';
import { filesNamed, loadedList, pathIn } from './files';
import { fromNunjucks } from './nunjucks';
import { testsOf } from './tests';

interface Written {
  name?: string;
  label?: string;
  /** Undefined if the prompt could not be had. */
  text?: string;
  isYaml?: boolean;
  config?: unknown;
}

const REFERENCE =
  /^(\w+:\/\/|exec:)\S[^\n]*$|^[^\s{}]+\.(txt|md|j2|jsonl?|ya?ml|csv|[cm]?[jt]s|py|sh|rb)(:\w+)?$/;
const MODEL_ID =
  /^(?!https?:|wss?:|file:|exec:|python:|golang:|webhook:)[\w-]+:(?:(?:chat|messages|completion|responses):)?(.+)$/;

const stemOf = (path: string): string =>
  path.replace(/^.*[/:](?=[^/:]*\.)|^.*\//, '').replace(/\.[^.]*$/, '');

function promptsInFile({ path, text }: TextFile): Written[] {
  const name = stemOf(path);
  if (/\.csv$/i.test(path))
    return readTable(text, path).rows.map((row) => ({
      name: readableName(cellText(row.label)) || name,
      text: cellText(row.prompt ?? Object.values(row)[0]),
    }));
  const texts = /\.txt$/i.test(path)
    ? text.split(/^---[ \t]*$/m)
    : /\.jsonl$/i.test(path)
      ? text.split('\n')
      : [text];
  const isYaml = /\.ya?ml$/i.test(path);
  return texts.filter((part) => part.trim()).map((part) => ({ name, text: part.trim(), isYaml }));
}

function promptsIn(given: unknown, source: PromptSource): Written[] {
  const entries = isRecord(given)
    ? Object.entries(given).map(([id, label]) => ({ id, label }))
    : itemsOf(given);
  return entries.flatMap((entry): Written[] => {
    if (Array.isArray(entry)) return [{ text: JSON.stringify(entry) }];
    const { id, raw = id ?? entry, label, config } = fieldsOf(entry);
    const text = typeof raw === 'string' ? raw : JSON.stringify(raw);
    const own = { label: textOf(label) || undefined, config };
    if (!REFERENCE.test(text)) return [{ ...own, name: readableName(textOf(label)) || undefined, text }];
    const files = filesNamed(text, source);
    const found =
      files.length > 0 ? files.flatMap(promptsInFile) : [{ name: readableName(stemOf(pathIn(text))) }];
    return found.map((prompt) => ({ ...own, ...prompt }));
  });
}

function bodyOf({ text = '', isYaml }: Written, asJson: ReadonlySet<string>, { lose }: PromptSource): string {
  const convert = (template: string) => fromNunjucks(template, asJson);
  if (/\{[{%][^}]*\benv\./.test(text))
    lose('The environment is not read, so a prompt needs "env" as a variable.');
  const isChat = isYaml || /^\s*(- role:|\[\s*\{\s*"(role|content)")/.test(text);
  if (!isChat) return withSections(convert(text), 'user');
  // A value that is dumped into the JSON is the message's text.
  const quoted = text.replace(
    /(?<="content":\s*|content: )\{\{\s*([\w.]+)\s*(\|\s*dump\s*)?\}\}(?=\s*[,}\n]|$)/g,
    '"{{ $1 }}"',
  );
  const messages = /^\s*\[/.test(text) && !isYaml ? readJson(quoted) : parseData('A prompt', quoted, 'yaml');
  if (Array.isArray(messages) && messages.every((message) => fieldsOf(message).role))
    return chatBody(messages, convert, lose);
  lose('A prompt is not a plain list of messages, so it is sent as one text. Give it role sections by hand.');
  return withSections(convert(text), 'user');
}

/** The first provider that is a model gives the prompts their model and parameters. */
function providerOf(given: unknown, source: PromptSource): { model?: string; config: Fields } {
  const providers = itemsOf(given)
    .flatMap((item) => (/\.(json|ya?ml)$/.test(textOf(item)) ? loadedList(item, source) : [item]))
    .map((item) => {
      const [[key, inner] = []] = Object.entries(fieldsOf(item));
      const own = fieldsOf(item).id ? fieldsOf(item) : { ...fieldsOf(inner), id: key ?? item };
      const id = textOf(own.id);
      return { id, model: MODEL_ID.exec(id)?.[1], config: fieldsOf(own.config) };
    });
  const [first, ...others] = providers.filter(({ model }) => model);
  if (others.length > 0)
    source.lose(
      `A prompt names one model. To compare ${listed(others.map(({ id }) => id))} too, add them to the bot's models.`,
    );
  for (const { id } of providers.filter(({ model }) => !model))
    source.lose(
      `The provider ${id.replace(/\/\/[^/]*@|\?.*/g, '')} is left out, as it is no model. The bot's own answers in its place.`,
    );
  return first ?? { config: {} };
}

/** Nearly every configuration has the same file name, so its folder says more. */
function nameOf({ path, name }: PromptSource, description: unknown): string {
  if (!/^(promptfoo)?config$/i.test(name))
    return readableName(name.replace(/^promptfooconfig\W|^\d+\W?_?/i, '')) || 'prompt';
  return readableName(textOf(description).split(/[,(:]/)[0] || (path.split('/').at(-2) ?? '')) || 'prompt';
}

export const promptfoo: PromptFormat = {
  title: 'promptfoo',
  read(source) {
    const { lose } = source;
    const data = parseData(source.path, source.text);
    const config = Array.isArray(data) ? { tests: data, prompts: [] } : fieldsOf(data);
    const { description, prompts = '{{prompt}}', targets, providers = targets, ...more } = config;
    const { tests, defaultTest, scenarios, assertionTemplates, $schema, ...unknown } = more;
    if (!config.prompts && !tests && !scenarios) {
      lose('It has no prompts and no tests, and is left out.');
      return { prompts: [] };
    }
    loseKeys(unknown, lose);
    const name = nameOf(source, description);
    const { rows, checks } = testsOf(config, source);
    const values = rows.flatMap((row) => Object.entries(row.values));
    const asJson = new Set(values.filter(([, value]) => typeof value === 'object').map(([key]) => key));
    const provider = providerOf(providers, source);
    const uses = new Map<string, number>();

    const found = promptsIn(prompts, source).map((written): ForeignPrompt => {
      const wanted = written.name || name;
      const number = (uses.get(wanted) ?? 0) + 1;
      uses.set(wanted, number);
      const own = number > 1 ? `${wanted}_${number}` : wanted;
      const parameters = parameterHeader({ ...provider.config, ...fieldsOf(written.config) }, lose);
      const header = { title: written.label, description, model: provider.model, ...parameters };
      const isMissing = written.text === undefined;
      return { name: own, header, isMissing, body: isMissing ? '' : bodyOf(written, asJson, source) };
    });
    return { prompts: found, tests: { name, checks, rows } };
  },
};
