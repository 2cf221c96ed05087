import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import type { BotFiles } from '@repartee/shared/bot/files';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { isRecord, type JsonObject } from '@repartee/shared/json';
import { messagesAsText } from '@repartee/shared/prompts/messages';
import { fillPrompt, type ReadOptions, readPrompt, sectionOf } from '@repartee/shared/prompts/prompt';
import { findSource, parseReference, resolvePrompt } from '@repartee/shared/prompts/reference';
import { outputOf } from '@repartee/shared/prompts/render';
import { cached } from '@repartee/shared/templates/cache';
import type { Resolve } from '@repartee/shared/templates/includes';
import { renderTemplate } from '@repartee/shared/templates/render';
import { InvalidArgumentError } from 'commander';
import { resolveInside } from '../../../base/files/safe-path';
import { type CommonOptions, printExactly, printJson, warn } from '../../../core/cli/output';
import { readTextFile } from '../../../core/cli/read-text-file';
import { isBotFolder } from '../../../core/workspace/workspace';
import { reportingLines, withPrompts } from './failure';
import { type JsonOption, variablesIn } from './variables';

export interface RenderOptions extends CommonOptions, Pick<ReadOptions, 'syntax' | 'metadata' | 'legacy'> {
  vars?: JsonOption;
  flags?: JsonOption;
  strict?: boolean;
  section?: string;
  messages?: boolean;
  partial?: boolean;
  visitor?: string;
}

export function render(path: string, reference: string | undefined, options: RenderOptions): Promise<void> {
  const fromBot =
    (files: BotFiles): Resolve =>
    (name) =>
      resolvePrompt(files, name, options.visitor);
  if (reference !== undefined) {
    return withPrompts(path, options, ({ files }) => {
      const { section = options.section } = parseReference(reference);
      show(findSource(files, reference, options.visitor), fromBot(files), { ...options, section });
    });
  }
  if (isBotFolder(path))
    throw new InvalidArgumentError(`${path} is a bot. Add the name of one of its prompts.`);
  const bot = join(dirname(path), '../..');
  const isInBot = basename(resolve(dirname(path), '..')) === 'prompts' && isBotFolder(bot);
  return reportingLines('', options, async () => {
    const source = { id: basename(path), file: path, text: await readTextFile(path, options.encoding) };
    if (!isInBot) return show(source, besideFile(path, options), options);
    await withPrompts(bot, options, ({ files }) =>
      show({ ...source, file: relative(bot, path) }, fromBot(files), options),
    );
  });
}

/** A loose file includes the files beside it, named with or without their extension. */
export function besideFile(path: string, options: Omit<RenderOptions, 'section'>): Resolve {
  return cached((reference) => {
    const { name, section } = parseReference(reference);
    const file = [name + extname(path), name]
      .map((each) => resolveInside(dirname(path), each))
      .find((each) => existsSync(each));
    if (!file)
      throw new ReparteeError(
        'unknown_prompt',
        `There is no file "${name}" beside ${basename(path)} to include.`,
      );
    const prompt = readPrompt(decodeText(readFileSync(file), options).text, { ...options, file });
    return {
      id: relative(dirname(path), file) + (section ? `#${section}` : ''),
      template: (section ? sectionOf(prompt, section) : prompt).template,
    };
  });
}

function holdsBare(source: string, name: string): boolean {
  return source.replaceAll(`{{${name}}}`, '').includes(`{${name}}`);
}

function show(
  { id, file, text }: { id: string; file: string; text: string },
  includes: Resolve,
  options: RenderOptions,
): void {
  const { syntax, metadata, legacy, section, strict, json } = options;
  const reading = { file, syntax: syntax ?? (legacy ? 'braces' : undefined), metadata, legacy };
  const [variables, flags] = [variablesIn(options.vars), options.flags?.value];
  const printText = (output: string): void => (json ? printJson({ text: output }) : printExactly(output));
  if (options.partial) {
    printText(fillPrompt(text, { ...(isRecord(flags) ? flags : {}), ...variables } as JsonObject, reading));
    return;
  }

  const prompt = readPrompt(text, reading);
  const root = section
    ? { id: `${id}#${section}`, template: sectionOf(prompt, section).template }
    : { id, template: prompt.template };
  const output = outputOf(renderTemplate(root, { variables, flags, strict }, includes));
  const unfilled = Object.keys(variables ?? {}).find((name) => holdsBare(prompt.template.source, name));
  if (unfilled && !reading.syntax && !prompt.metadata.data.syntax)
    warn(
      `${file} was read as Jinja, where {${unfilled}} is plain text. Add --syntax braces or --syntax mako.`,
    );
  if (!options.messages) printText(output.text);
  else if (json) printJson({ text: output.text, messages: output.messages });
  else printText(messagesAsText(output.messages));
}
