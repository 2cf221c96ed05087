import { parseDocument } from 'yaml';
import { isRecord, readJson } from '../json';
import { yamlData } from './yaml-data';

type Data = Record<string, unknown>;

const has = (data: unknown, ...keys: string[]): boolean =>
  isRecord(data) && keys.every((key) => Object.hasOwn(data, key));
const hasAny = (data: unknown, ...keys: string[]): boolean => keys.some((key) => has(data, key));
const listOf = (value: unknown, ...keys: string[]): boolean => Array.isArray(value) && has(value[0], ...keys);
const hasList = (data: Data, ...keys: string[]): boolean => keys.some((key) => Array.isArray(data[key]));

interface Format {
  /** Completes "This file is ...". */
  description: string;
  /** Tells it by the map at the top of its JSON or YAML. A list is given as `{ items }`. */
  fits?(data: Data): boolean;
}

/** Other products' files, in the order in which they are tried. */
const formats = {
  typebot: {
    description: 'a Typebot export',
    fits: (data) =>
      [data, data.typebot].some((bot) => isRecord(bot) && hasList(bot, 'groups') && hasList(bot, 'edges')),
  },
  dify: {
    description: 'a Dify app',
    fits: (data) => has(data.app, 'mode') || (has(data, 'kind') && has(data.workflow, 'graph')),
  },
  dialogflow_cx: {
    description: 'part of a Dialogflow CX agent',
    fits: (data) => hasAny(data, 'startFlow', 'startPlaybook', 'transitionRoutes'),
  },
  voiceflow: {
    description: 'a Voiceflow project',
    fits: (data) => has(data, 'diagrams') && hasAny(data, 'project', 'version'),
  },
  dialogflow: {
    description: 'part of a Dialogflow agent',
    fits: (data) =>
      (listOf(data.responses, 'parameters') && hasAny(data, 'contexts', 'priority')) ||
      listOf(data.items, 'data', 'isTemplate') ||
      listOf(data.items, 'value', 'synonyms') ||
      listOf(data.trainingPhrases, 'parts') ||
      hasAny(data, 'mlMinConfidence', 'defaultTimezone', 'defaultLanguageCode', 'isOverridable'),
  },
  openapi: {
    description: 'an OpenAPI document',
    fits: (data) => hasAny(data, 'openapi', 'swagger') && has(data.info, 'title'),
  },
  promptfoo: {
    description: 'a promptfoo configuration',
    fits: (data) =>
      isRecord(data.defaultTest) ||
      (hasAny(data, 'providers', 'targets') && hasList(data, 'prompts', 'providers', 'tests')) ||
      (has(data, 'prompts') && (hasList(data, 'tests') || String(data.tests).startsWith('file://'))) ||
      listOf(data.items, 'vars'),
  },
  github_prompt: {
    description: 'a GitHub Models prompt',
    fits: (data) => listOf(data.messages, 'role', 'content') && has(data, 'model'),
  },
  langchain: {
    description: 'a LangChain prompt',
    fits: (data) => has(data, 'input_variables', '_type') || has(data, 'lc', 'kwargs'),
  },
  rasa: {
    description: 'part of a Rasa project',
    fits: (data) =>
      hasList(data, 'nlu', 'stories', 'rules', 'pipeline', 'policies') ||
      has(data, 'rasa_nlu_data') ||
      (has(data, 'version') && ['responses', 'slots', 'forms'].some((key) => isRecord(data[key]))),
  },
  luis: { description: 'a LUIS app', fits: (data) => has(data, 'luis_schema_version') },
  watson: { description: 'a Watson Assistant skill', fits: (data) => hasList(data, 'dialog_nodes') },
  n8n: {
    description: 'an n8n workflow',
    fits: (data) => hasList(data, 'nodes') && isRecord(data.connections),
  },
  flow: {
    description: 'a Flowise or Langflow flow',
    fits: (data) =>
      [data, data.data].some((flow) => isRecord(flow) && hasList(flow, 'nodes') && hasList(flow, 'edges')),
  },
  prompty: { description: 'a Prompty file' },
  dotprompt: { description: 'a Dotprompt file' },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof formats;

export function describeFormat(format: FormatName): string {
  return formats[format].description;
}

/** The product that wrote this JSON or YAML, if it is a known one. */
export function formatOfData(value: unknown): FormatName | undefined {
  const data = isRecord(value) ? value : { items: value };
  const all = Object.entries(formats) as [FormatName, Format][];
  return all.find(([, { fits }]) => fits?.(data))?.[0];
}

function dataIn(text: string): unknown {
  try {
    return readJson(text) ?? yamlData(parseDocument(text, { logLevel: 'silent' }));
  } catch {
    // Whoever reads the file says what is wrong with it.
    return undefined;
  }
}

/** Other tools name their files .prompt too, so it takes Dotprompt's header or its Handlebars. */
const DOTPROMPT = /^(input|output|config):\s*(\{.*)?$|^model: [\s\S]*\{\{|\{\{~? *(#\w|> *\w|role ")/m;

export function formatOfFile(fileName: string, text: string): FormatName | undefined {
  if (/\.prompty$/i.test(fileName)) return 'prompty';
  if (/\.prompt$/i.test(fileName))
    return DOTPROMPT.test(text) && !/^syntax ?[:=]/m.test(text) ? 'dotprompt' : undefined;
  if (/\.prompt\.ya?ml$/i.test(fileName) && /^messages:/m.test(text)) return 'github_prompt';
  if (/promptfooconfig[^/]*\.(json|ya?ml)$/i.test(fileName)) return 'promptfoo';
  return /\.(json|ya?ml)$/i.test(fileName) ? formatOfData(dataIn(text)) : undefined;
}
