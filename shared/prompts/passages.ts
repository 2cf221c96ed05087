import type { BotFiles } from '../bot/files';
import type { CitableDocument } from '../models/port';
import type { ReadsCells } from '../templates/cell-values';
import type { PromptMessage } from './messages';
import type { ResolvedPrompt } from './reference';
import { promptInputs, type RenderedPrompt, renderPrompt } from './render';

export interface Passage {
  text: string;
  title?: string;
  date?: string;
}

export interface QuestionData extends ReadsCells {
  question: string;
  passages: Passage[];
  history: { role: 'user' | 'assistant'; content: string }[];
  locale: string;
  visitor?: string;
  variables?: Readonly<Record<string, unknown>>;
}

export function documentsOf(passages: Passage[]): CitableDocument[] {
  return passages.map(({ title, text }, index) => ({ id: String(index), title, text }));
}

/** The passages as a model reads them, each under its number. */
export function listPassages(passages: Passage[]): string {
  return passages
    .map(({ title, text }, index) => `[${index + 1}] ${title ? `${title}\n` : ''}${text}`)
    .join('\n\n');
}

function isJustPrinted(files: BotFiles, prompt: ResolvedPrompt, variable: string): boolean {
  const shape = promptInputs(files, prompt).variables.find(({ name }) => name === variable)?.shape;
  return shape === 'text' && prompt.template.plainPrints.some(({ name }) => name === variable);
}

/** The value of `context`: a text for a prompt that just prints it, else a list. */
export function contextFor(files: BotFiles, prompt: ResolvedPrompt, passages: Passage[]): string | Passage[] {
  if (isJustPrinted(files, prompt, 'context')) return listPassages(passages);
  return passages.map(({ title, date, text }, index) => ({ id: index + 1, title, date, text }));
}

/**
 * Renders a prompt with `context`, `chat_history`, `question` and `locale`. Whatever it does not place itself is
 * sent after it, so that a prompt may hold rules alone.
 */
export function renderWithPassages(
  files: BotFiles,
  prompt: ResolvedPrompt,
  data: QuestionData,
): RenderedPrompt {
  const { question, history, locale, visitor, cells } = data;
  const placed = new Set(promptInputs(files, prompt).variables.map(({ name }) => name));
  const variables = {
    ...data.variables,
    context: contextFor(files, prompt, data.passages),
    chat_history: isJustPrinted(files, prompt, 'chat_history')
      ? history.map(({ role, content }) => `${role}: ${content}`).join('\n')
      : history,
    question,
    locale,
  };
  const rendered = renderPrompt(files, prompt, { variables, visitor, locale, cells });

  const messages: PromptMessage[] =
    rendered.hasRoles || placed.has('question')
      ? [...rendered.messages]
      : [{ role: 'system', content: rendered.text }];
  const rest = [
    ...(placed.has('context') || prompt.metadata.commandR
      ? []
      : [`Passages:\n${listPassages(data.passages)}`]),
    ...(placed.has('question') ? [] : [question]),
  ];
  if (rest.length) messages.push({ role: 'user', content: rest.join('\n\n') });
  const lastQuestion = messages.findLastIndex(({ role }) => role === 'user');
  if (!placed.has('chat_history') && lastQuestion !== -1) messages.splice(lastQuestion, 0, ...history);
  return { ...rendered, messages };
}
