import { channelNames, factsOf, type MessagingChannel } from '../bot/platforms/table';
import type { Choice, Reply, ReplyType } from '../bot/reply';
import {
  answerOf,
  described,
  isWebAddress,
  optionLines,
  type Question,
  tidy,
  withShortTitles,
} from './question';
import type { StyledText } from './read-markup';
import { clip, lines, paragraphs, splitText } from './split-text';
import { plainText, withAddresses } from './write-markup';

export type Fitters = { [Type in ReplyType]: (reply: Reply & { type: Type }, fitting: Fitting) => void };

export interface ChannelRules {
  fitters: Fitters;
  /** Sends formatted text in the channel's own markup. A channel that has none leaves this out. */
  formatted?(runs: StyledText[], fitting: Fitting): void;
  /** Sends a question with the channel's own buttons; false if they cannot hold it. */
  ask(question: Question, fitting: Fitting): boolean;
}

/** Platforms take no buttons without a text. This one needs no translation. */
export const POINTER = '👇';

/** The fitting of one reply: the messages that it becomes, and what an author should know of that. */
export class Fitting {
  readonly messages: Reply[] = [];
  readonly changes = new Set<string>();
  readonly name: string;
  /** Whether another message of the turn comes after the one being fitted. */
  isFollowed: boolean;

  constructor(
    readonly channel: MessagingChannel,
    private readonly rules: ChannelRules,
    /** The turn's replies after this one. */
    readonly later: readonly Reply[],
    /** Payloads by what a person types for them, over the whole turn. */
    readonly typed: Map<string, string>,
  ) {
    this.name = channelNames[channel];
    this.isFollowed = later.some(({ type }) => type !== 'typing');
  }

  get textLimit(): number {
    return factsOf(this.channel).replies.say?.text ?? Number.POSITIVE_INFINITY;
  }

  fit(reply: Reply): void {
    (this.rules.fitters[reply.type] as (reply: Reply, fitting: Fitting) => void)(reply, this);
  }

  send(message: Reply): true {
    this.messages.push(message);
    return true;
  }

  note(change: string): void {
    this.changes.add(change);
  }

  noteSplit(pieces: number, most = this.textLimit): void {
    if (pieces > 1) this.note(`The text is split: ${this.name} takes ${most} characters in such a message.`);
  }

  text(text: string, preview_url?: boolean): void {
    const pieces = splitText(text, this.textLimit);
    this.noteSplit(pieces.length);
    for (const { start, end } of pieces)
      this.send({ type: 'text', text: text.slice(start, end), preview_url });
  }

  formatted(runs: StyledText[]): void {
    if (this.rules.formatted) this.rules.formatted(runs, this);
    else {
      if (runs.some(({ styles }) => styles.length > 0)) this.note(`${this.name} shows no formatting.`);
      this.text(plainText(withAddresses(runs)));
    }
  }

  /** Sends as much of a text as it must, and gives the end of it, which fits in `most`. */
  lastPart(text: string, most: number): string {
    const pieces = splitText(text, most);
    const last = pieces.at(-1);
    this.noteSplit(pieces.length, most);
    this.text(text.slice(0, last?.start));
    return last ? text.slice(last.start, last.end) : POINTER;
  }

  clip(text: string, most: number): string {
    if (text.length > most) this.note(`"${clip(text, 30)}" is cut to ${most} characters.`);
    return clip(text, most);
  }

  /** Undefined if two of them could then not be told apart. */
  shortTitles<One extends Choice>(options: One[], most: number): One[] | undefined {
    const short = withShortTitles(options, most);
    if (short && options.some(({ title }) => title.length > most))
      this.note(`Long button titles are cut to ${most} characters.`);
    return short;
  }

  /** Writes out the links that the channel's buttons cannot open. */
  linksAsText(question: Question, canOpen: (url: string) => boolean = () => false): Question {
    const moved = question.options.filter(({ url }) => url !== undefined && !canOpen(url));
    if (moved.length === 0) return question;
    this.note('Links that cannot be buttons here are written out.');
    return {
      ...question,
      text: paragraphs(question.text, lines(...moved.map((link) => `${described(link)}: ${link.url}`))),
      options: question.options.filter((option) => !moved.includes(option)),
    };
  }

  ask(given: Question): void {
    const question = this.linksAsText({ ...given, options: given.options.map(tidy) }, isWebAddress);
    if (question.options.length === 0 || !this.rules.ask(question, this))
      this.number(this.linksAsText(question));
  }

  private number({ header, text, options, footer }: Question): void {
    // A scale from 0 to 10 keeps its own numbers.
    const areNumbers = options.every(({ title }) => /^\d+$/.test(title) && !this.typed.has(title));
    let next = 1;
    const list = optionLines(options, (option) => {
      while (this.typed.has(String(next))) next++;
      const keepsOwn = areNumbers && !this.typed.has(option.title);
      this.typed.set(keepsOwn ? option.title : String(next), answerOf(option));
      if (!/^\d+$/.test(option.title)) this.typed.set(option.title, answerOf(option));
      return keepsOwn ? described(option) : `${next}. ${described(option)}`;
    });
    if (list)
      this.note(
        `${this.name}'s buttons cannot hold these options, so they are numbered. Typing a number chooses it.`,
      );
    this.text(paragraphs(lines(header, text), list, footer));
  }
}
