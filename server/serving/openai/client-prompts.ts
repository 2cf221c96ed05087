import { clip } from '@repartee/shared/channels/split-text';
import { oneLine } from '@repartee/shared/text/wording';
import type { Asked } from './request';

const LONGEST_TITLE = 50;

/** By the key of the JSON that Open WebUI reads back, which a template keeps however its owner rewords it. */
const answers: Record<string, (opening: string) => unknown> = {
  title: (opening) => clip(opening, LONGEST_TITLE),
  tags: () => ['General'],
  follow_ups: () => [],
  queries: () => [],
  prompt: (opening) => opening,
  // An empty completion of what is being typed.
  text: () => '',
};

/**
 * Open WebUI asks the chat's own model for its titles, tags and suggestions, and quotes the chat in each prompt.
 * A turn would act on those quotes again, so this answers them. Undefined for a visitor's message.
 */
export function answerClientPrompt({ previous, earlier, said, instructions }: Asked): string | undefined {
  const { text = '' } = said;
  if (previous !== undefined || earlier.length > 0) return undefined;
  if (instructions.startsWith('Available Tools:') && instructions.includes('"tool_calls"'))
    return JSON.stringify({ tool_calls: [] });
  if (text.startsWith("Your task is to reflect the speaker's likely facial expression")) return '🙂';

  const [start, end] = [text.indexOf('<chat_history>'), text.lastIndexOf('</chat_history>')];
  const isQuoting = start >= 0 && end > start;
  // The prompt that wraps a real question in passages has the same heading.
  if (!isQuoting && (!/^\s*### Task:/.test(text) || text.includes('<context>'))) return undefined;
  const task = isQuoting ? text.slice(0, start) + text.slice(end) : text;
  const opening = oneLine(/\bUSER: (.*\S)/.exec(text.slice(Math.max(start, 0)))?.[1] ?? 'Chat');
  const [, key = ''] = new RegExp(`"(${Object.keys(answers).join('|')})"\\s*:`).exec(task) ?? [];
  const answer = answers[key];
  if (answer) return JSON.stringify({ [key]: answer(opening) });
  // Older versions ask for the title as plain text.
  return isQuoting && /\btitle\b/i.test(task) ? clip(opening, LONGEST_TITLE) : undefined;
}
