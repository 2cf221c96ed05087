import type { z } from 'zod';
import { actionServerSchema } from './schema/action-server';
import { columnsSchema } from './schema/columns';
import { contextSchema, scriptSchema } from './schema/context';
import { indexSchema } from './schema/knowledge-index';
import { labelsSchema } from './schema/labels';
import { nluFileSchema } from './schema/nlu';
import { evalSettingsSchema } from './schema/prompt-eval';
import { promptLabelsSchema } from './schema/prompt-labels';
import { questionSetSchema } from './schema/question-set';
import { scriptedSchema } from './schema/scripted';
import { settingsSchema } from './schema/settings';
import { storySchema } from './schema/story';
import { testSchema } from './schema/test-file';
import { toolSchema } from './schema/tool';
import { translationsSchema } from './schema/translations';
import { webhookSchema } from './schema/webhook';

export interface FileKind {
  /** Its first group is the name of what the file defines. */
  pattern: RegExp;
  schema: z.ZodType;
}

/** The YAML files of a bot. A row here gives a kind its validation, its JSON Schema and its map in `Bot.yaml`. */
export const fileKinds = {
  bot: { pattern: /^(bot)\.ya?ml$/, schema: settingsSchema },
  context: { pattern: /^contexts\/([^/]+)\.ya?ml$/, schema: contextSchema },
  story: { pattern: /^stories\/([^/]+)\.ya?ml$/, schema: storySchema },
  script: { pattern: /^replies\/(.+)\.ya?ml$/, schema: scriptSchema },
  nlu: { pattern: /^nlu\/([^/]+)\.ya?ml$/, schema: nluFileSchema },
  labels: { pattern: /^labels\/([^/]+)\.ya?ml$/, schema: labelsSchema },
  translations: { pattern: /^translations\/([a-z]{2,3}(?:[-_]\w+)*)\.ya?ml$/, schema: translationsSchema },
  index: { pattern: /^knowledge\/([^/]+)\/index\.ya?ml$/, schema: indexSchema },
  questions: { pattern: /^knowledge\/([^/]+\/questions\/[^/]+)\.ya?ml$/, schema: questionSetSchema },
  tool: { pattern: /^tools\/([^/]+)\.ya?ml$/, schema: toolSchema },
  action_server: { pattern: /^(action-server)\.ya?ml$/, schema: actionServerSchema },
  scripted: { pattern: /^scripted\/([^/]+)\.ya?ml$/, schema: scriptedSchema },
  webhook: { pattern: /^(webhook)\.ya?ml$/, schema: webhookSchema },
  columns: { pattern: /^datasets\/(.+)\.columns\.ya?ml$/, schema: columnsSchema },
  prompt_labels: { pattern: /^prompts\/([^/]+)\/labels\.ya?ml$/, schema: promptLabelsSchema },
  prompt_eval: { pattern: /^prompts\/([^/]+)\/eval\.ya?ml$/, schema: evalSettingsSchema },
  test: { pattern: /^tests\/(?!recordings\/)(.+)\.ya?ml$/, schema: testSchema },
} satisfies Record<string, FileKind>;

export type FileKindName = keyof typeof fileKinds;
export type FileData<Kind extends FileKindName> = z.output<(typeof fileKinds)[Kind]['schema']>;

export const fileKindNames = Object.keys(fileKinds) as FileKindName[];

export function classifyFile(path: string): { kind: FileKindName; name: string } | undefined {
  for (const kind of fileKindNames) {
    const name = fileKinds[kind].pattern.exec(path)?.[1];
    if (name !== undefined) return { kind, name };
  }
  return undefined;
}

/** Tests and their recordings, which the bot runs without. */
export function isTestFile(path: string): boolean {
  return path.startsWith('tests/');
}

/** Whether a file belongs in `BotFiles`: the bot's own text, not a document, a hidden file or a binary. */
export function isBotFile(path: string): boolean {
  const isLeftOut = /(^|\/)(\.|node_modules\/)|^knowledge\/[^/]+\/documents\//.test(path);
  return !isLeftOut && /\.(ya?ml|jsonl?|md|txt|csv|tsv|toml|js)$/i.test(path);
}
