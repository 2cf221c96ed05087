import type { Bot } from '../bot/bot';
import type { BotFiles } from '../bot/files';
import type { Problem } from '../bot/problem';
import { nameSchema } from '../bot/schema/names';
import { isDraft, weightsOf } from '../bot/schema/prompt-labels';
import { ReparteeError } from '../errors';
import { TemplateError } from '../templates/error';
import { checksumOf, splitFrontMatter } from './front-matter';
import { filesOfPrompt, libraryOf, type PromptEntry, type PromptFile, tryPrompt } from './library';
import { ROLES } from './messages';
import { unsentParameters } from './parameters';
import type { Prompt } from './prompt';
import { findEntry, parseReference, resolvePrompt, sharesOf } from './reference';
import { promptInputs } from './render';
import { parseSections } from './sections/parse';

/** The faults of one version. Those of a draft are warnings, as unfinished work should not fail a bot. */
export function checkPromptFile(files: BotFiles, entry: PromptEntry, source: PromptFile): Problem[] {
  const { file, version } = source;
  const severity = isDraft(version) && entry.versions.length > 0 ? 'warning' : 'error';
  const prompt = tryPrompt(source);
  if (prompt instanceof TemplateError)
    return [{ severity, file, code: prompt.code, line: prompt.line ?? 1, message: prompt.message }];
  const problems = warningsOf(prompt, source).map(
    (found): Problem => ({ severity: 'warning', file, ...found }),
  );
  try {
    promptInputs(files, resolvePrompt(files, `${entry.name}@${version}`));
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    // A fault inside an included prompt is reported on that prompt.
    if (error.file === file)
      problems.push({ severity, file, code: error.code, line: error.line ?? 1, message: error.message });
  }
  return problems;
}

function warningsOf(
  { metadata, template }: Prompt,
  { text, version }: PromptFile,
): Pick<Problem, 'code' | 'line' | 'message'>[] {
  const warnings = [];
  const { checksum } = metadata.data;
  const { source, firstLine = 1 } = template;
  if (!isDraft(version) && checksum !== undefined && checksum !== checksumOf(splitFrontMatter(text).body)) {
    const message = `Version ${version} was changed after it was saved. Restore it, and save the change as a new version.`;
    warnings.push({ code: 'version_changed', line: firstLine, message });
  }
  for (const { key, message } of unsentParameters(metadata.data)) {
    const line = text.split('\n').findIndex((each) => each.trimStart().startsWith(key)) + 1;
    warnings.push({ code: 'unsent_parameter', line: line || 1, message });
  }
  for (const [index, line] of source.split('\n').entries()) {
    const role = ROLES.find(
      (each) => line.trimStart().startsWith(`<${each}>`) && !source.includes(`</${each}>`),
    );
    if (role) {
      const message = `<${role}> is never closed, so it is sent as plain text. Add </${role}>.`;
      warnings.push({ code: 'unclosed_role', line: firstLine + index, message });
    }
    if (metadata.syntax === 'mako' && /^#{3,6} \S/.test(line)) {
      const message =
        'Mako drops a line that starts with ##. To keep a heading, put it within <%text> and </%text>.';
      warnings.push({ code: 'dropped_heading', line: firstLine + index, message });
    }
  }
  const { sections, duplicateAnchors } = parseSections(source);
  for (const [anchor, indexes] of duplicateAnchors) {
    const repeat = sections[indexes[1] ?? 0];
    if (repeat?.kind !== 'markdown') continue;
    const message = `The anchor "${anchor}" is used twice, and only the first can be named.`;
    warnings.push({ code: 'duplicate_anchor', line: firstLine + repeat.startLine - 1, message });
  }
  return warnings;
}

function checkLabels(bot: Bot, entry: PromptEntry): Problem[] {
  return [...entry.labels].flatMap(([label, target]): Problem[] => {
    const weights = weightsOf(target);
    const stray = weights.find(([version]) => !entry.versions.some((each) => each.version === version));
    if (!stray && weights.some(([, weight]) => weight > 0)) return [];
    const line = bot.yaml.prompt_labels.get(entry.name)?.lineOf([label]) ?? 1;
    const message = stray
      ? `The label "${label}" names ${stray[0]}, which is not a saved version of "${entry.name}".`
      : `The label "${label}" needs a version with a weight above 0.`;
    return [
      { severity: 'error', code: 'unknown_version', file: entry.labelsFile, line, path: [label], message },
    ];
  });
}

function strayFiles(files: BotFiles): Problem[] {
  const known = new Set([...libraryOf(files).values()].flatMap(filesOfPrompt).map(({ file }) => file));
  const message =
    'This file is not read. A prompt is prompts/<name>/draft.md, or a version such as prompts/<name>/1.0.0.md.';
  return [...files.keys()]
    .filter((file) => /^prompts\/.*\.(md|txt)$/.test(file) && !known.has(file) && !/readme\.md$/i.test(file))
    .map((file) => ({ severity: 'warning', code: 'stray_prompt_file', file, line: 1, message }));
}

export function checkPrompts(bot: Bot): Problem[] {
  const problems = [...libraryOf(bot.files).values()].flatMap((entry): Problem[] => {
    const sources = filesOfPrompt(entry);
    const fault = nameSchema.safeParse(entry.name).error?.issues[0];
    if (!fault)
      return [
        ...sources.flatMap((source) => checkPromptFile(bot.files, entry, source)),
        ...checkLabels(bot, entry),
      ];
    return [
      {
        severity: 'error',
        code: 'invalid_name',
        file: sources[0]?.file ?? '',
        line: 1,
        message: `Rename this folder. ${fault.message}`,
      },
    ];
  });
  return [...problems, ...strayFiles(bot.files)];
}

/** Whether a reference leads somewhere for every visitor. A prompt that cannot be read has its own problem. */
export function promptExists({ files }: Bot, reference: string): boolean {
  const { name, selector, section } = parseReference(reference);
  try {
    for (const { version } of sharesOf(findEntry(files, name), selector))
      resolvePrompt(files, `${name}@${version}#${section ?? ''}`);
    return true;
  } catch (error) {
    if (!(error instanceof ReparteeError)) throw error;
    return error instanceof TemplateError;
  }
}
