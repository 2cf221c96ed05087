import { z } from 'zod';
import type { Question } from '../../bot/schema/question-set';
import { ReparteeError } from '../../errors';
import { labelledText } from '../chunk/chunk';
import { locate } from '../locate';
import type { RetrievalPorts } from '../ports';
import { hitOf, type KnowledgeIndex, spanOf } from '../store';
import { askModel } from './ask-model';

export interface GenerateOptions {
  /** At most this many, one to a chunk, spread evenly over the index. */
  count: number;
  model?: string;
  ports: RetrievalPorts;
  /** Gets each question as it is written, so that a run that stops loses nothing. */
  onQuestion?(question: Question): void;
  onProgress?(share: number): void;
}

const SHORTEST_SOURCE = 60;
const INSTRUCTION = `Write one question that a visitor might ask and that this passage answers, in the passage's language.
Use your own words, and never mention the passage: the visitor has not seen it.
Give a short, complete answer, and quote word for word the sentence or sentences that hold it.`;
const schema = z.object({ question: z.string().min(1), answer: z.string().min(1), quote: z.string().min(1) });

/** Has a model write questions from the chunks. Each is marked as model-labelled. */
export async function generateQuestions(
  index: KnowledgeIndex,
  options: GenerateOptions,
): Promise<Question[]> {
  const rows = sourceChunks(index, options.count);
  const questions: Question[] = [];
  for (const [done, row] of rows.entries()) {
    const hit = hitOf(index, { row, score: 0 });
    try {
      const { question, answer, quote } = await askModel(options.ports, {
        model: options.model,
        instruction: INSTRUCTION,
        input: labelledText(hit),
        schema,
        check: (value) =>
          locate(value.quote, hit.text) ? undefined : 'The quote is not in the passage. Copy it exactly.',
      });
      const written = { question, answer, document: hit.document, passage: quote, model_labelled: true };
      questions.push(written);
      options.onQuestion?.(written);
    } catch (error) {
      // Some chunks, such as a table of contents, hold no question. All of them failing is another matter.
      const isLast = done === rows.length - 1 && questions.length === 0;
      if (isLast || !(error instanceof ReparteeError && error.code === 'bad_model_reply')) throw error;
    }
    options.onProgress?.((done + 1) / rows.length);
  }
  return questions;
}

function sourceChunks({ store }: KnowledgeIndex, count: number): number[] {
  const all = [...Array(store.size).keys()];
  const long = all.filter((row) => spanOf(store, row).end - spanOf(store, row).start >= SHORTEST_SOURCE);
  const rows = long.length > 0 ? long : all;
  const wanted = Math.min(count, rows.length);
  return Array.from(
    { length: wanted },
    (_, at) => rows[Math.floor(((at + 0.5) * rows.length) / wanted)] ?? 0,
  );
}
