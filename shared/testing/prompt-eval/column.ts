import type { Bot } from '../../bot/bot';
import { DEFAULT_MODEL, type ModelPort, noModelError } from '../../models/port';
import { modelFor } from '../../prompts/answer';
import { checksumOf, splitFrontMatter } from '../../prompts/front-matter';
import type { ModelParameters } from '../../prompts/parameters';
import { findSource, parseReference, type ResolvedPrompt, resolvePrompt } from '../../prompts/reference';
import type { Flow } from './flows';
import type { Column } from './run';

export interface ColumnRequest {
  /** A reference, such as `support@1.2.0`. */
  prompt: string;
  /** The whole file, in place of the one that is saved. */
  text?: string;
  /** These two go before the front matter, and before the action's own. */
  model?: string;
  parameters?: ModelParameters;
}

/** A column, ready to answer rows. */
export interface Contender {
  column: Column;
  /** The bot, with the column's text in it. */
  bot: Bot;
  prompt: ResolvedPrompt;
}

export function withFile(bot: Bot, file: string, text: string): Bot {
  return { ...bot, files: new Map(bot.files).set(file, text) };
}

export const bodyChecksum = (text: string): string => checksumOf(splitFrontMatter(text).body.trim());

export function referenceTo({
  name,
  version,
  section,
}: Pick<Column, 'name' | 'version' | 'section'>): string {
  return `${name}@${version}${section ? `#${section}` : ''}`;
}

export function contenderOf(saved: Bot, request: ColumnRequest, models: ModelPort, flow?: Flow): Contender {
  const { text, model: asked, parameters = {} } = request;
  if (asked !== undefined && !models.describe(asked)) throw noModelError(asked);
  const source = findSource(saved.files, request.prompt);
  const bot = text === undefined ? saved : withFile(saved, source.file, text);
  const section = parseReference(request.prompt).section ?? (flow && parseReference(flow.reference).section);
  const prompt = resolvePrompt(bot.files, referenceTo({ ...source, section }));
  const usual = models.describe() ? DEFAULT_MODEL : null;
  const column: Column = {
    name: prompt.name,
    version: prompt.version,
    model: modelFor(prompt.metadata, models, asked ?? flow?.own.model) ?? usual,
    checksum: checksumOf(prompt.text),
    body: bodyChecksum(prompt.text),
    ...(section && { section }),
    ...(Object.keys(parameters).length > 0 && { parameters }),
  };
  return { column, bot, prompt };
}
