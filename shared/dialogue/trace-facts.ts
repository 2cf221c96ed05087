import type { ActionKind } from '../bot/actions/define';
import { actionKinds } from '../bot/actions/table';
import { findKind } from '../bot/schema/kinds';
import { UNKNOWN_STORY } from '../bot/stories';
import { type TriggerKind, triggerKinds } from '../bot/triggers';
import type { AnswerStatus } from '../retrieval/result';
import type { TraceStep } from './trace';

// Facts about a step come from the definition of what ran, never from the words that the trace shows.
// The exception is a turn stored by 0.1.0, which has only those words. They can no longer change.

function actionOf({ kind, action, label }: TraceStep): Pick<ActionKind, 'answersMessage'> | undefined {
  return kind === 'action' ? findKind(actionKinds, action ?? label) : undefined;
}

/** The definition of the trigger whose block ran, if the step is such a block. */
export function triggerOf({ kind, trigger, label }: TraceStep): TriggerKind | undefined {
  return kind === 'block' ? findKind(triggerKinds, trigger ?? label.replace(/ .*/s, '')) : undefined;
}

function storyOf({ kind, story, label }: TraceStep): string | undefined {
  return kind === 'story' ? (story ?? label.replace(/^story /, '')) : undefined;
}

/** The status of the answer from documents that the step gave, if it gave one. */
export function answerStatusOf({ detail, note }: TraceStep): string | undefined {
  if (detail?.type === 'model') return detail.data.search?.status;
  return detail?.type === 'knowledge' ? (detail.data.status ?? note) : undefined;
}

/** What the step asked the documents, if it asked them. */
export function searchedFor({ detail }: TraceStep): string | undefined {
  if (detail?.type === 'model') return detail.data.search?.question;
  return detail?.type === 'knowledge' ? detail.data.question : undefined;
}

/** Whether a model put something into words at this step. One that only picks a label or reads out data did not. */
export function wasWrittenByModel({ action, detail }: TraceStep): boolean {
  if (detail?.type === 'knowledge') return detail.data.method === 'model';
  if (detail?.type !== 'model' || !(action === 'generate' || action === 'agent' || action === 'assistant'))
    return false;
  const { steps = [], attempts } = detail.data;
  return [...steps, ...attempts].flatMap(({ calls }) => calls).at(-1)?.result !== undefined;
}

const answeredStatuses: readonly string[] = [
  'found_in_context',
  'small_talk',
  'human_escalation',
] satisfies AnswerStatus[];

/** Whether the step did better with the visitor's message than a fallback does. */
export function dealsWithMessage(step: TraceStep): boolean {
  if (step.detail?.type === 'knowledge') return answeredStatuses.includes(answerStatusOf(step) ?? '');
  if (step.kind === 'action') return actionOf(step)?.answersMessage === true;
  return step.outcome === 'matched' && !triggerOf(step)?.catchAll && storyOf(step) !== UNKNOWN_STORY;
}

/** Whether the step took the message as the reply to a question of the bot's, so that its intent means nothing. */
export function tookAsAnswer(step: TraceStep): boolean {
  return step.isAnswer === true || (step.kind === 'form' && step.outcome === 'matched');
}

/** Whether the step is a block or story that was chosen by the message's intent or entities. */
export function matchedByMeaning(step: TraceStep): boolean {
  return step.outcome === 'matched' && (step.kind === 'story' || triggerOf(step)?.byMeaning === true);
}
