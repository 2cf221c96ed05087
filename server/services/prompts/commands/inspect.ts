import type { BotFiles } from '@repartee/shared/bot/files';
import { weightsOf } from '@repartee/shared/bot/schema/prompt-labels';
import { describePrompt, listPrompts } from '@repartee/shared/prompts/describe';
import { libraryOf } from '@repartee/shared/prompts/library';
import { parseReference, resolvePrompt } from '@repartee/shared/prompts/reference';
import { renderPrompt } from '@repartee/shared/prompts/render';
import { injectAnchors, tableOfContents } from '@repartee/shared/prompts/sections/contents';
import { InvalidArgumentError } from 'commander';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { type CommonOptions, inform, print, printExactly, printJson } from '../../../core/cli/output';
import { withPrompts } from './failure';
import { type JsonOption, variablesIn } from './variables';

export function list(bot: string, options: CommonOptions): Promise<void> {
  return withPrompts(bot, options, ({ files }) => {
    const prompts = listPrompts(files);
    if (options.json) return printJson({ prompts });
    if (prompts.length === 0) inform('This bot has no prompts. Start one with "repartee prompt new".');
    for (const { name, versions, draft, labels } of prompts) {
      const named = Object.entries(labels).map(([label, target]) => {
        return `${label}: ${
          typeof target === 'string'
            ? target
            : weightsOf(target)
                .map((pair) => pair.join('='))
                .join(',')
        }`;
      });
      print(
        `${name}  ${[...(draft ? ['draft'] : []), ...versions].join(' ')}${named.length ? `  (${named.join('; ')})` : ''}`,
      );
    }
  });
}

export function show(
  bot: string,
  reference: string,
  options: CommonOptions & { toc?: boolean; anchors?: boolean },
): Promise<void> {
  return withPrompts(bot, options, ({ files }) => {
    const prompt = resolvePrompt(files, reference);
    const text = parseReference(reference).section ? prompt.template.source : prompt.text;
    if (options.toc) {
      const sections = tableOfContents(text).map(({ heading, anchorId, depth, startLine }) => ({
        heading,
        anchor: anchorId,
        depth,
        line: startLine,
      }));
      if (options.json) return printJson({ sections });
      return print(
        sections
          .map(({ heading, anchor, depth }) => `${'  '.repeat(depth)}- ${heading} (#${anchor})`)
          .join('\n'),
      );
    }
    const shown = options.anchors ? injectAnchors(text) : text;
    if (options.json) printJson({ ...describePrompt(files, prompt), text: shown });
    else printExactly(shown);
  });
}

/** After the first reference, a version or label alone means that prompt's. */
export function referencesIn(files: BotFiles, [first = '', ...rest]: string[]): string[] {
  const { name, selector } = parseReference(first);
  const isSelector = (word: string): boolean => !word.includes('@') && !libraryOf(files).has(word);
  const others = rest.map((word) => (isSelector(word) ? `${name}@${word}` : word));
  // In "name 1.0.0 1.1.0" the name is not one of the versions.
  return selector === undefined && rest.length > 1 && rest.every(isSelector) ? others : [first, ...others];
}

export function diff(
  bot: string,
  names: string[],
  options: CommonOptions & { vars?: JsonOption },
): Promise<void> {
  return withPrompts(bot, options, ({ files }) => {
    const [first = '', second = `${parseReference(first).name}@draft`, ...surplus] = referencesIn(
      files,
      names,
    );
    if (surplus.length) throw new InvalidArgumentError('Name two versions to compare.');
    const [from, to] = [resolvePrompt(files, first), resolvePrompt(files, second)];
    const [before = '', after = ''] = [from, to].map((prompt) =>
      options.vars
        ? `${renderPrompt(files, prompt, { variables: variablesIn(options.vars) }).text}\n`
        : prompt.text,
    );
    const patch =
      before === after
        ? ''
        : createTwoFilesPatch(from.id, to.id, before, after, undefined, undefined, {
            headerOptions: FILE_HEADERS_ONLY,
          });
    if (options.json) printJson({ from: from.id, to: to.id, diff: patch });
    else if (patch) printExactly(patch);
    else inform(`${from.id} and ${to.id} are the same.`);
  });
}
