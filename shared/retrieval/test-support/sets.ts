import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTable } from '../../files/table';
import type { KnowledgeDocument } from '../document';

export interface LabelledQuery {
  text: string;
  /** Each relevant document's grade. */
  grades: Map<string, number>;
  /** Texts of which a right answer holds one; none for a question that should be declined. */
  answers: string[];
  /** Settings were chosen on the development rows alone. */
  isDevelopment: boolean;
}

export interface LabelledSet {
  documents: KnowledgeDocument[];
  queries: LabelledQuery[];
}

const lines = (path: string) => readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean);
const records = (path: string) => lines(path).map((line) => JSON.parse(line));
const cells = (path: string) =>
  lines(path)
    .slice(1)
    .map((line) => line.split('\t'));

/** A set in BEIR's layout. Every other query is for development; in XQuAD, those of every other article. */
export function readPublicSet(data: string, name: string): LabelledSet {
  const path = (file: string) => join(data, 'retrieval', name, file);
  const isXquad = name.startsWith('xquad');
  const judgements = cells(path('qrels.tsv'));
  const answers = new Map(isXquad ? records(path('answers.jsonl')).map((row) => [row._id, row.answers]) : []);
  return {
    documents: records(path('corpus.jsonl')).map(({ _id: id, title, text }) => ({ id, title, text })),
    queries: records(path('queries.jsonl')).map(({ _id: id, text }, place) => {
      const own = judgements.filter(([query]) => query === id);
      const article = Number(own[0]?.[1]?.slice(1, 3));
      return {
        text,
        grades: new Map(own.map(([, document = '', grade]) => [document, Number(grade)])),
        answers: answers.get(id) ?? [],
        isDevelopment: (isXquad ? article : place) % 2 === 0,
      };
    }),
  };
}

/** Requests to a voice assistant, which no handbook or encyclopedia article here answers. */
export function readUnrelatedQuestions(data: string, part: 'val' | 'test'): string[] {
  const path = join(data, 'intents', 'clinc150', `${part}.csv`);
  return readTable(readFileSync(path, 'utf8'), path).rows.map(({ text }) => String(text));
}

/** Small handbooks, written and labelled by a model, with whether each is for development. */
export const HANDBOOKS = {
  'outdoor-shop': true,
  staff: true,
  software: true,
  gimnasio: true,
  heater: true,
  dishwasher: false,
  hotel: false,
  clinic: false,
};

export function readHandbook(name: keyof typeof HANDBOOKS): LabelledSet {
  const path = join('shared', 'retrieval', 'test-support', 'handbooks', name);
  return {
    documents: [{ id: `${name}.md`, text: readFileSync(`${path}.md`, 'utf8') }],
    queries: cells(`${path}.tsv`).map(([text = '', answer]) => ({
      text,
      grades: new Map(),
      answers: answer ? [answer] : [],
      isDevelopment: HANDBOOKS[name],
    })),
  };
}

/** A question about an FAQ, with the places of its right pairs. One that the FAQ does not answer has none. */
export interface Rewording {
  question: string;
  gold: number[];
}

/** FAQs of 8 to 22 pairs, written and labelled by a model. The second row and `driving` are in German. */
export const SMALL_FAQS = {
  fitted: [
    ...['shop', 'hostel', 'invoicing', 'vet', 'restaurant', 'furniture', 'campsite', 'broadband', 'office'],
    ...['library', 'power', 'fitness', 'fashion', 'practice'],
  ],
  others: ['storage', 'driving', 'pool'],
} as const;

export type SmallFaq = (typeof SMALL_FAQS)[keyof typeof SMALL_FAQS][number];

export function readSmallFaq(name: SmallFaq): { text: string; rewordings: Rewording[] } {
  const path = join('shared', 'retrieval', 'test-support', 'faqs', name);
  return {
    text: readFileSync(`${path}.md`, 'utf8'),
    rewordings: cells(`${path}.tsv`).map(([question = '', pair]) => ({
      question,
      gold: pair ? [Number(pair)] : [],
    })),
  };
}
