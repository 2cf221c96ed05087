import { isMediaPath } from '../bot/media';
import { formatChoice } from '../bot/payload';
import type { Choice } from '../bot/reply';
import { oneLine } from '../text/wording';
import { clip, lines, paragraphs } from './split-text';

export interface Option extends Choice {
  description?: string;
  section?: string;
}

/** Any reply that offers a choice, in the one form that each channel then fits. */
export interface Question {
  /** `attached` is for the buttons of a card or picture, which must stay with it. */
  look: 'buttons' | 'quick_replies' | 'list' | 'attached';
  text: string;
  options: Option[];
  header?: string;
  footer?: string;
  /** What opens a list. */
  button?: string;
  per_row?: number;
  updateable?: boolean;
}

/** Whether a platform can be given this file: by its address, or from the bot's own folder. */
export const isSendableFile = (url: string | undefined): url is string =>
  isWebAddress(url) || isMediaPath(url);

export const isWebAddress = (url: string | undefined): url is string => /^https?:\/\/\S+$/i.test(url ?? '');

/** What a click means to the engine. A button with no payload submits its title. */
export function answerOf({ title, payload }: Choice): string {
  return payload ?? formatChoice({ intent: '', params: { _nlp: title } });
}

/** Platforms refuse an empty title, and a payload that is empty or has space around it. */
export function tidy<One extends Choice>(choice: One): One {
  const title = oneLine(choice.title) || '…';
  return {
    ...choice,
    title,
    payload: choice.payload?.trim() || undefined,
    url: choice.url?.trim() || undefined,
  };
}

export function areDistinct(values: string[]): boolean {
  return new Set(values).size === values.length;
}

/** Undefined if two of them could then not be told apart. */
export function withShortTitles<One extends Choice>(options: One[], most: number): One[] | undefined {
  const short = options.map((option) =>
    option.title.length <= most
      ? option
      : { ...option, title: clip(option.title, most), payload: option.url ? undefined : answerOf(option) },
  );
  return areDistinct(short.map(({ title }) => title)) ? short : undefined;
}

export const described = ({ title, description }: Option): string =>
  description?.trim() ? `${title} – ${description}` : title;

/** A line for each option, below its section's title. */
export function optionLines(options: Option[], lineOf: (option: Option, index: number) => string): string {
  return options
    .map((option, index) => {
      const opensSection = option.section?.trim() && option.section !== options[index - 1]?.section;
      return `${opensSection ? `${index > 0 ? '\n' : ''}${option.section}\n` : ''}${lineOf(option, index)}`;
    })
    .join('\n');
}

/** All that a question says, for a channel whose buttons hold a title and no more. */
export function wordsOf({ header, text, options, footer }: Question): string {
  const saysMore = options.some(({ description, section }) => description || section);
  const details = saysMore ? optionLines(options, (option) => `• ${described(option)}`) : undefined;
  return paragraphs(lines(header, text), details, footer);
}

export const bare = ({ title, payload, url }: Option): Choice => ({ title, payload, url });
