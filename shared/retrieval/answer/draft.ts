import type { Bot } from '../../bot/bot';
import type { Answer, PartSupport, SearchResult } from '../result';
import type { Indexes, SearchOptions } from '../search';
import { notFoundText } from './not-found';
import { measureSupport } from './support';

export interface AskOptions extends Omit<SearchOptions, 'top'> {
  /** Where a prompt that the settings name is looked up. */
  bot?: Bot;
  /** The language of the reply; by default that of the documents. */
  locale?: string;
  /** Further variables that the prompt can read. */
  variables?: Readonly<Record<string, unknown>>;
  /** Keeps one person on one version of a split prompt. */
  visitor?: string;
  /** Leaves the answer's `support` empty, for a caller that does not show it. */
  skipsSupport?: boolean;
  /** Gets a plain prompt's reply as it is written, unless a later stage may change it. */
  onText?(delta: string): void;
}

/** An answer on its way through the last stages. */
export type Draft = Omit<Answer, keyof SearchResult | 'support' | 'attempts' | 'suggestions'> &
  Partial<Pick<Answer, 'suggestions'>>;

/** The question, the hits and the options from which an answer is written. */
export interface AnswerRequest extends AskOptions, Omit<SearchResult, 'stages'> {
  indexes: Indexes;
  locale: string;
}

export function notFound({ indexes, locale }: AnswerRequest): Pick<Draft, 'status' | 'answer' | 'citations'> {
  const answer = indexes[0].settings.answer.not_found ?? notFoundText(locale);
  return { status: 'not_found_in_context', answer, citations: [] };
}

export function supportOf(
  { answer, passages }: Pick<Draft, 'answer' | 'passages'>,
  { indexes }: AnswerRequest,
): PartSupport[] {
  const { settings, store } = indexes[0];
  const texts = passages.map(({ text }) => text);
  return measureSupport(answer, texts, settings.support, store.analysis.language);
}
