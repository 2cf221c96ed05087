import { z } from 'zod';
import type { Question } from '../../bot/schema/question-set';
import type { RetrievalPorts } from '../ports';
import { askModel } from './ask-model';

const mark = (meaning: string) => z.int().min(1).max(5).describe(meaning);
const marksSchema = z.object({
  relevance: mark('It addresses what was asked.'),
  completeness: mark('It leaves out nothing that the reference has.'),
  clarity: mark('It is easy to understand.'),
  consistency: mark('It contradicts neither the reference, the source nor itself.'),
  helpfulness: mark('The person could act on it.'),
  final: mark('All things considered. A wrong answer gets 1 or 2, however well it reads.'),
});
// The reason comes first, so that the marks follow from it.
const verdictSchema = z.object({
  reason: z.string().describe('One or two sentences.'),
  ...marksSchema.shape,
});

export const criteria = marksSchema.keyof().options;
export type Criterion = (typeof criteria)[number];
export type AnswerJudgement = z.output<typeof verdictSchema>;

const INSTRUCTION = "Judge a chatbot's answer to a question. Give each mark from 1 (poor) to 5 (excellent).";

export function judgeAnswer(
  question: Question,
  answer: string,
  model: string,
  ports: RetrievalPorts,
): Promise<AnswerJudgement> {
  const input = JSON.stringify({
    question: question.question,
    reference: question.unanswerable
      ? 'The documents do not answer this, and the chatbot should say so.'
      : question.answer,
    source: question.passage,
    answer,
  });
  return askModel(ports, { model, instruction: INSTRUCTION, input, schema: verdictSchema });
}
