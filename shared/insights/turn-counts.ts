import type { Rating } from '../chat-api/wire';
import type { TraceStep } from '../dialogue/trace';
import { answerStatusOf } from '../dialogue/trace-facts';
import type { Turn } from '../dialogue/turn-result';
import type { Attempt } from '../models/attempt-tree';
import { type ModelCall, totalsOf } from '../models/calls';
import { type Count, counted } from './measures';

type CountedTurn = Pick<Turn, 'trace' | 'usage'>;

/** A model writes the topic, so it may be anything. */
const MAX_TOPIC = 60;

interface PromptUse {
  prompt: string;
  calls: ModelCall[];
  isCorrected: boolean;
  isUnanswered: boolean;
}

function promptUseOf(step: TraceStep): PromptUse[] {
  const { detail } = step;
  if (detail?.type !== 'model' && detail?.type !== 'knowledge') return [];
  const { prompt, attempts } = detail.data;
  if (!prompt) return [];
  const steps = detail.type === 'model' ? (detail.data.steps ?? []) : [];
  const hasFailedCheck = ({ verdicts }: Attempt): boolean => verdicts.some(({ passed }) => !passed);
  return [
    {
      prompt,
      calls: [...steps, ...attempts].flatMap(({ calls }) => calls),
      isCorrected: attempts.some(hasFailedCheck),
      isUnanswered: answerStatusOf(step) === 'not_found_in_context',
    },
  ];
}

function usesByPrompt(trace: TraceStep[]): Map<string, PromptUse[]> {
  const uses = new Map<string, PromptUse[]>();
  for (const use of trace.flatMap(promptUseOf)) uses.set(use.prompt, [...(uses.get(use.prompt) ?? []), use]);
  return uses;
}

function promptCounts(trace: TraceStep[], hasFailed: boolean): Count[] {
  return [...usesByPrompt(trace)].flatMap(([prompt, uses]) => {
    const { input, output, cost, ms } = totalsOf(uses.flatMap(({ calls }) => calls));
    return [
      counted('prompt_turns', prompt),
      counted('prompt_corrected', prompt, Number(uses.some(({ isCorrected }) => isCorrected))),
      counted('prompt_unanswered', prompt, Number(uses.some(({ isUnanswered }) => isUnanswered))),
      counted('prompt_errors', prompt, Number(hasFailed)),
      counted('prompt_ms', prompt, ms),
      counted('prompt_tokens', prompt, input + output),
      counted('prompt_cost', prompt, cost ?? 0),
    ];
  });
}

function topicCounts(trace: TraceStep[]): Count[] {
  return trace.flatMap(({ detail }) => {
    const topic = detail?.type === 'knowledge' && detail.data.topic?.trim();
    return topic ? [counted('topic', [...topic].slice(0, MAX_TOPIC).join(''))] : [];
  });
}

/** What a turn's models and documents add to the counts. */
export function turnCounts({ trace, usage }: CountedTurn, hasFailed: boolean): Count[] {
  const spent = usage
    ? [
        counted('calls', '', usage.calls),
        counted('tokens', '', usage.input + usage.output),
        counted('cost', '', usage.cost ?? 0),
      ]
    : [];
  return [...spent, ...topicCounts(trace), ...promptCounts(trace, hasFailed)];
}

/** What a thumb on a turn adds, or with -1, what taking it back removes. */
export function ratingCounts(trace: TraceStep[], rating: Rating, amount: 1 | -1): Count[] {
  const prompts = [...usesByPrompt(trace).keys()];
  return [counted(rating, '', amount), ...prompts.map((name) => counted(`prompt_${rating}`, name, amount))];
}
