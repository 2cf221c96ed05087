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
  const placed = new Map(promptInputs(files, prompt).variables.map(({ name, shape }) => [name, shape]));
  const context = data.passages.map(({ title, date, text }, index) => ({ id: index + 1, title, date, text }));
  const listed = context
    .map(({ id, title, text }) => `[${id}] ${title ? `${title}\n` : ''}${text}`)
    .join('\n\n');
  const isJustPrinted = (variable: string): boolean =>
    placed.get(variable) === 'text' && prompt.template.plainPrints.some(({ name }) => name === variable);
  const variables = {
    ...data.variables,
    context: isJustPrinted('context') ? listed : context,
    chat_history: isJustPrinted('chat_history')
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
    ...(placed.has('context') || prompt.metadata.commandR ? [] : [`Passages:\n${listed}`]),
    ...(placed.has('question') ? [] : [question]),
  ];
  if (rest.length) messages.push({ role: 'user', content: rest.join('\n\n') });
  const lastQuestion = messages.findLastIndex(({ role }) => role === 'user');
  if (!placed.has('chat_history') && lastQuestion !== -1) messages.splice(lastQuestion, 0, ...history);
  return { ...rendered, messages };
}
