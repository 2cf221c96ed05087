import type { BotFiles } from '@repartee/shared/bot/files';
import { DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import type { ReparteeError } from '@repartee/shared/errors';
import { asDraft } from '@repartee/shared/prompts/edits';
import {
  filesOfPrompt,
  type PromptEntry,
  type PromptFile,
  promptPath,
  tryPrompt,
} from '@repartee/shared/prompts/library';
import type { Metadata } from '@repartee/shared/prompts/metadata';
import { type ResolvedPrompt, resolvePrompt } from '@repartee/shared/prompts/reference';
import { promptInputs } from '@repartee/shared/prompts/render';
import { TemplateError } from '@repartee/shared/templates/error';
import type { Inputs } from '@repartee/shared/templates/inputs';
import { useMemo, useState } from 'react';
import { useFiles } from '../../kit/bot/store';
import { attempt } from './attempt';

/** A version of a prompt. Until the first edit, the draft is the newest version and has no file. */
export interface Source extends PromptFile {
  name: string;
}

export function sourceOf(entry: PromptEntry, version: string = DRAFT): Source {
  const { name, versions, draft } = entry;
  const saved = filesOfPrompt(entry).find((each) => each.version === version) ?? draft;
  return {
    name,
    ...(saved ?? {
      version: DRAFT,
      file: promptPath(name, DRAFT),
      text: asDraft((versions[0] ?? entry.drafts[0])?.text ?? ''),
    }),
  };
}

export function referenceOf({ name, version }: Pick<Source, 'name' | 'version'>): string {
  return `${name}@${version}`;
}

export function metadataOf(source: PromptFile): Metadata | undefined {
  const prompt = tryPrompt(source);
  return prompt instanceof TemplateError ? undefined : prompt.metadata;
}

export interface Compiled extends Inputs {
  prompt: ResolvedPrompt;
  files: BotFiles;
}

function compile(files: BotFiles, reference: string): Compiled & { reference: string } {
  const prompt = resolvePrompt(files, reference);
  return { reference, prompt, files, ...promptInputs(files, prompt) };
}

/** A template is broken between keystrokes, so `compiled` is the last that could be read. */
export function useCompiled(source: Source): { compiled?: Compiled; error?: ReparteeError } {
  const files = useFiles();
  const reference = referenceOf(source);
  const { value, error } = useMemo(() => attempt(() => compile(files, reference)), [files, reference]);
  const [lastGood, setLastGood] = useState(value);
  if (value && value !== lastGood) setLastGood(value);
  return { compiled: value ?? (lastGood?.reference === reference ? lastGood : undefined), error };
}

/** The same for several versions, less any that has never been readable. */
export function useAllCompiled(sources: Source[]): Compiled[] {
  const files = useFiles();
  const [lastGood] = useState(() => new Map<string, Compiled>());
  return sources.map(referenceOf).flatMap((reference) => {
    const { value } = attempt(() => compile(files, reference));
    if (value) lastGood.set(reference, value);
    return lastGood.get(reference) ?? [];
  });
}
