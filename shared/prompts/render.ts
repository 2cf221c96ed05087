import type { BotFiles } from '../bot/files';
import { TemplateError } from '../templates/error';
import { inputsOf } from '../templates/includes';
import type { Inputs } from '../templates/inputs';
import { type Rendered, type RenderInput, renderTemplate } from '../templates/render';
import { type PromptMessage, splitMessages } from './messages';
import type { Metadata } from './metadata';
import { type ResolvedPrompt, resolvePrompt } from './reference';

export interface PromptInput extends RenderInput {
  /** Anything that stays the same for one person. It picks their side of a split. */
  visitor?: string;
}

export interface PromptOutput {
  text: string;
  /** One user message if the prompt has no role sections. */
  messages: PromptMessage[];
  hasRoles: boolean;
}

export interface RenderedPrompt extends PromptOutput {
  name: string;
  version: string;
  metadata: Metadata;
}

export function outputOf(rendered: Rendered): PromptOutput {
  const messages = splitMessages(rendered);
  return {
    text: rendered.text,
    messages: messages ?? [{ role: 'user', content: rendered.text }],
    hasRoles: messages !== undefined,
  };
}

/** Renders one of a bot's prompts. Unless the input has the key `flags`, they are read from its variables. */
export function renderPrompt(
  files: BotFiles,
  reference: string | ResolvedPrompt,
  input: PromptInput = {},
): RenderedPrompt {
  const resolve = (text: string): ResolvedPrompt => resolvePrompt(files, text, input.visitor);
  const prompt = typeof reference === 'string' ? resolve(reference) : reference;
  const rendered = renderTemplate(prompt, { flags: input.variables ?? {}, ...input }, resolve);
  return { name: prompt.name, version: prompt.version, metadata: prompt.metadata, ...outputOf(rendered) };
}

/** What a prompt needs from its caller, through all its includes. */
export function promptInputs(files: BotFiles, prompt: ResolvedPrompt): Inputs {
  return inputsOf(prompt, (reference) => resolvePrompt(files, reference));
}

/** The names of the variables that a prompt reads. A faulty include, in a branch that is not taken, adds none. */
export function variablesRead(files: BotFiles, prompt: ResolvedPrompt): string[] {
  try {
    return promptInputs(files, prompt).variables.map(({ name }) => name);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return prompt.template.variables.map(({ name }) => name);
  }
}
