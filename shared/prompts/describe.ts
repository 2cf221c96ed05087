import type { BotFiles } from '../bot/files';
import type { LabelTarget } from '../bot/schema/prompt-labels';
import type { Inputs } from '../templates/inputs';
import type { Syntax } from '../templates/template';
import { libraryOf } from './library';
import type { Metadata } from './metadata';
import type { ModelParameters } from './parameters';
import { findEntry, labelsOn, type ResolvedPrompt } from './reference';
import { promptInputs } from './render';

// What the command line and the HTTP API say of prompts.

export interface PromptSummary {
  name: string;
  /** Newest first. */
  versions: string[];
  draft: boolean;
  labels: Record<string, LabelTarget>;
}

export function listPrompts(files: BotFiles): PromptSummary[] {
  return Array.from(libraryOf(files).values(), ({ name, versions, draft, labels }) => ({
    name,
    versions: versions.map(({ version }) => version),
    draft: draft !== undefined,
    labels: Object.fromEntries(labels),
  }));
}

export interface PromptDescription
  extends Pick<Metadata, 'description' | 'author' | 'created' | 'tags' | 'model' | 'changelog'>,
    ModelParameters {
  name: string;
  version: string;
  labels: string[];
  syntax: Syntax;
  /** The body, not rendered. */
  template: string;
  variables: string[];
  flags: Pick<Inputs['flags'][number], 'name' | 'values'>[];
  includes: string[];
}

export function describePrompt(files: BotFiles, prompt: ResolvedPrompt): PromptDescription {
  const { name, version, metadata, template } = prompt;
  const { syntax, description, author, created, tags, model, changelog } = metadata;
  const { variables, flags } = promptInputs(files, prompt);
  return {
    ...{ name, version, labels: labelsOn(findEntry(files, name), version).map(({ label }) => label) },
    ...{ description, author, created, tags, model, changelog, syntax },
    ...metadata.parameters,
    template: template.source,
    variables: variables.map((variable) => variable.name),
    flags: flags.map((flag) => ({ name: flag.name, values: flag.values })),
    includes: template.includes.map(({ reference }) => reference),
  };
}
