import { variablesFilled } from '@repartee/shared/authoring/edit/new-form';
import { summarizeRow, withLabels } from '@repartee/shared/bot/graph/summary';
import { answerTypes, isAnswerType } from '@repartee/shared/bot/schema/form';
import { useBot } from '../../bot/store';

export function typeLabel(type: string): string {
  return isAnswerType(type) ? answerTypes[type].label : type;
}

/** The two lines that stand for a folded question. */
export function useQuestionSummary(field: Record<string, unknown>): { question: string; details: string } {
  const { ask, type = 'text', optional } = field;
  const text = Array.isArray(ask) ? summarizeRow({ actions: ask }).text : String(ask ?? '');
  const notes = [optional && 'optional', field.if && 'conditional'];
  return {
    question: withLabels(useBot(), text) || 'No question yet',
    details: [typeLabel(String(type)), ...variablesFilled([field]), ...notes].filter(Boolean).join(' · '),
  };
}
