import type { ChatEvent } from '../../bot/event';
import { isAnswerType } from '../../bot/schema/form';
import { isSame } from '../../dialogue/difference';
import { isFormPayload } from '../../dialogue/forms/payload';
import { isSignpost } from '../../dialogue/lasting-offers';
import { originalPayload } from '../../dialogue/offers';
import { dealsWithMessage } from '../../dialogue/trace-facts';
import { type Json, ownValue } from '../../json';
import { readYesNo } from '../../nlu/answers/yes-no';
import {
  anotherReply,
  anotherValue,
  buttonsIn,
  type Chat,
  endAlike,
  lastMove,
  lastWords,
  press,
  quoted,
  takerOf,
  variablePath,
  wordsIn,
} from './chat';
import { NONSENSE } from './moves';
import type { Phrasebook } from './phrasebook';
import { type Question, questionAfter, type Slot, valuesAfter } from './questions';
import type { VisitorKind } from './report';
import { mistyped, type Sample, samplesFor } from './samples';
import type { Tour } from './tour';

/** What a message should store, by slot. Undefined allows any value, and a slot that is left out must not change. */
type Meant = Record<string, Json | undefined>;

const MOST_BUTTONS = 12;
const MOST_EARLIER_TITLES = 6;
const MOST_TRIES = 5;
const MOMENTS = ['date', 'time', 'datetime'];

const shown = (value: Json): string => (typeof value === 'string' ? quoted(value) : JSON.stringify(value));

/** A moment is stored with more than was said, such as its offset. */
function agrees({ type }: Slot, stored: Json, meant: Json): boolean {
  return isSame(stored, meant) || (MOMENTS.includes(type) && JSON.stringify(stored).includes(String(meant)));
}

/** Every way to answer a question plainly: its buttons, or else what fits its type. */
export function plainAnswers(tour: Tour, chat: Chat, { slot }: Question): Sample[] {
  const buttons = buttonsIn(chat.last).slice(0, MOST_BUTTONS);
  const hint = chat.last.turn.replies.at(-1)?.input;
  if (hint?.type === 'choices')
    return hint.options.slice(0, MOST_BUTTONS).map(({ title }) => ({ plain: { text: title } }));
  const pressed = buttons.map((button) => ({ plain: press(button) }));
  const isByButton =
    buttons.some(({ payload }) => isFormPayload(payload)) && /^(choice|yes_no)$/.test(slot?.type ?? '');
  return !slot || isByButton ? pressed : [...samplesFor(tour, chat, slot, hint), ...pressed];
}

/** The visitors at one question of a form or a story. Being asked again is no fault, but a wrong value is. */
export class QuestionVisit {
  /** The chats that got past the question, or out of it. */
  readonly onward: Chat[] = [];

  constructor(
    private readonly tour: Tour,
    private readonly chat: Chat,
    private readonly question: Question,
  ) {}

  async run(): Promise<void> {
    const { phrases } = this.tour;
    const { slot } = this.question;
    const accepted = await this.answerPlainly();
    await this.typeTitles();
    await this.pressOldButtons();
    await this.typeEarlierTitles();
    if (slot?.type !== 'text' || slot.pattern) await this.keepMistyping();
    // Such a question takes every message as its answer, by its author's choice.
    if (!phrases || slot?.as_typed) return;
    if (slot) {
      await this.answerInWords(phrases, slot, accepted);
      await this.answerSeveral(slot, accepted);
    }
    await this.correct(phrases);
    await this.sayNo(phrases);
    await this.digress(phrases);
    await this.cancel(phrases);
  }

  private get asked(): string {
    return `Asked ${quoted(lastWords(this.chat))}`;
  }

  private stays({ last }: Chat): boolean {
    return questionAfter(this.tour.bot, last)?.id === this.question.id;
  }

  private stored({ last }: Chat, { name }: Slot): Json | undefined {
    return ownValue(valuesAfter(this.tour.bot, this.question, last), name);
  }

  /** Sends a message, and holds what is then stored against what it meant. */
  private async send(
    visitor: VisitorKind | undefined,
    message: string | ChatEvent,
    meant: Meant,
    advice = "Look at the question's type of answer, and at the words that its options go by.",
  ): Promise<Chat> {
    const { tour, question } = this;
    const next = await tour.play(
      this.chat,
      typeof message === 'string' ? { text: message } : message,
      visitor,
    );
    for (const slot of question.slots) {
      const { name, place } = slot;
      const [stored, wanted] = [this.stored(next, slot), ownValue(meant, name)];
      if (stored == null || isSame(stored, ownValue(question.values, name))) continue;
      if (Object.hasOwn(meant, name) && (wanted === undefined || agrees(slot, stored, wanted))) continue;
      tour.report(next, {
        kind: wanted === false && stored === true ? 'no_for_yes' : 'wrong_value',
        message: `${this.asked}, a visitor ${lastMove(next)}, and ${name} becomes ${shown(stored)}. ${wanted === undefined ? 'They gave no such answer.' : `They meant ${shown(wanted)}.`}`,
        advice,
        place,
        expect: question.form ? anotherValue(variablePath(name), stored) : anotherReply(next),
      });
    }
    if (question.slot && ownValue(meant, question.slot.name) !== undefined)
      this.expectHeard(next, question.slot);
    return next;
  }

  private expectHeard(next: Chat, slot: Slot): void {
    const { form } = this.question;
    const taker = takerOf(next.last);
    const isOpen = form ? next.last.after.forms.some(({ id }) => id === form.id) : this.stays(next);
    if (
      taker?.kind !== 'block' ||
      !dealsWithMessage(taker) ||
      !isOpen ||
      this.stored(next, slot) !== undefined
    )
      return;
    this.tour.report(next, {
      kind: 'answer_taken',
      message: `${this.asked}, a visitor ${lastMove(next)}, and ${quoted(taker.label)} takes it. The answer is lost.`,
      advice: 'Make that listen for less.',
      place: taker.place,
      expect: anotherReply(next),
    });
  }

  private async answerPlainly(): Promise<Sample[]> {
    const { tour, chat, question } = this;
    const { slot, form } = question;
    const answers = plainAnswers(tour, chat, question);
    const accepted: Sample[] = [];
    let repeated: Chat | undefined;
    let isRepeatedAlways = true;
    for (const sample of answers) {
      const isOpenEnded = sample.value === undefined;
      const next = await (slot && !isOpenEnded
        ? this.send(undefined, sample.plain, { [slot.name]: sample.value })
        : tour.play(chat, sample.plain));
      const isReopened = next.last.after.forms.at(-1)?.id !== form?.id;
      // A question that comes round again after other messages may be meant to, as in a quiz.
      if (this.stays(next) && !next.last.turn.error && (!isReopened || wordsIn(next) === lastWords(chat))) {
        repeated ??= next;
        continue;
      }
      isRepeatedAlways = false;
      accepted.push(sample);
      if (slot || questionAfter(tour.bot, next.last)?.form?.asked !== 'change') this.onward.push(next);
    }
    if (isRepeatedAlways) this.reportStuck(repeated);
    return accepted;
  }

  private reportStuck(repeated: Chat | undefined): void {
    const { tour, question } = this;
    const { slot, place, isGuarded } = question;
    const triedEveryButton = repeated?.last.event.payload !== undefined && !slot?.optional;
    const knowsAnswers = tour.phrases !== undefined && !isGuarded && isAnswerType(slot?.type ?? '');
    if (!repeated || repeated.isGuess || !(triedEveryButton || knowsAnswers)) {
      const message = `No visitor found an answer that ${quoted(lastWords(this.chat))} takes.`;
      tour.notes.addGap({ reason: 'answer', message, place });
      return;
    }
    tour.report(repeated, {
      kind: 'loop',
      message: `${this.asked}, a visitor ${lastMove(repeated)} and does not get past the question. No other answer does either.`,
      advice: 'Look at its type of answer, its limits and its check, and at where the steps after it lead.',
      place,
      expect: anotherReply(repeated),
    });
  }

  /** A title means what its button does. */
  private async typeTitles(): Promise<void> {
    const { tour, chat } = this;
    const { slot } = this.question;
    if (!slot || slot.multiple) return;
    const buttons = buttonsIn(chat.last).filter(({ payload }) => isFormPayload(payload));
    for (const [at, button] of buttons.slice(0, MOST_BUTTONS).entries()) {
      const pressed = this.onward.find(({ last }) => last.event.payload === button.payload);
      const value = pressed && this.stored(pressed, slot);
      if (value == null) continue;
      const meant = { [slot.name]: value };
      const title = button.title.toLowerCase();
      await this.send('title', title, meant);
      if (slot.type !== 'choice' || !tour.phrases) continue;
      await this.send('words', tour.phrases.politely(title), meant);
      const [typo, other] = [mistyped(title), buttons[at - 1]?.title.toLowerCase()];
      if (typo) await this.send('mistypes', typo, meant);
      if (other && at === 1) await this.send('corrects', tour.phrases.rather(other, title), meant);
    }
  }

  /** An earlier question's button may change that answer, and no other. */
  private async pressOldButtons(): Promise<void> {
    const { tour, chat, question } = this;
    const offers = chat.turns.slice(0, -1).filter((turn) => buttonsIn(turn).length > 0);
    for (const offer of new Set([offers[0], offers.at(-1)])) {
      const button = offer && buttonsIn(offer)[0];
      const earlier = offer && questionAfter(tour.bot, offer);
      if (!button?.payload || earlier?.id === question.id) continue;
      if (!question.form) await tour.play(chat, press(button), 'old_button');
      else
        await this.send('old_button', press(button), earlier?.slot ? { [earlier.slot.name]: undefined } : {});
    }
  }

  /** Where nearly any words are an answer, the title of an earlier button is still none, but a card's title is. */
  private async typeEarlierTitles(): Promise<void> {
    const { tour, chat, question } = this;
    const { slot, form } = question;
    if (!form || (slot?.type !== 'text' && slot?.type !== 'name')) return;
    const titles = chat.turns
      .flatMap(buttonsIn)
      .filter(({ title, payload }) => payload && isSignpost(title, originalPayload(chat.last.after, payload)))
      .map(({ title }) => title)
      .filter((title) => readYesNo(title, tour.locale) === undefined);
    const advice = 'Set typed_postbacks to until_replaced, so that typing a title counts as a click.';
    const chats = [chat];
    for (const title of [...new Set(titles)].slice(0, MOST_EARLIER_TITLES))
      chats.push(await this.send('title', title, {}, advice));
    if (slot.type !== 'text') return;
    for (const there of chats.filter((one) => this.stays(one))) {
      const seen = there === chat ? chat.turns : [there.last];
      const cards = seen.flatMap(({ turn }) => turn.replies).findLast((reply) => reply.type === 'carousel');
      const title = cards?.cards[0]?.title;
      if (!title || titles.includes(title)) continue;
      const next = await tour.say(there, title, 'title');
      // The question may be about something else, so an intent that knows the title is free to take it.
      if (takerOf(next.last)?.trigger !== 'intent') this.expectHeard(next, slot);
    }
  }

  /** Goes on to where a form gives up, once for each form. */
  private async keepMistyping(): Promise<void> {
    const { tour, question } = this;
    const isLoose = question.slot?.type === 'text' || (question.slot?.type === 'name' && !tour.phrases);
    let next = await (isLoose ? tour.say(this.chat, NONSENSE) : this.send('mistypes', NONSENSE, {}));
    if (!question.form || !tour.isFirst('gives up', question.form.spot.bookmark)) return;
    for (
      let tries = 1;
      tries < MOST_TRIES && this.stays(next) && !next.last.after.forms.at(-1)?.offer;
      tries++
    )
      next = await tour.say(next, NONSENSE);
    const [cancel] = this.stays(next) && next.last.after.forms.at(-1)?.offer ? buttonsIn(next.last) : [];
    if (cancel) next = await tour.play(next, press(cancel), 'cancel');
    if (!this.stays(next)) this.onward.push(next);
  }

  private async answerInWords(phrases: Phrasebook, slot: Slot, accepted: Sample[]): Promise<void> {
    const spoken = accepted.filter(({ phrase, words }) => phrase ?? words).slice(0, 2);
    for (const { value, phrase, words = [] } of spoken) {
      for (const text of phrase ? [phrases.politely(phrase), ...words] : words)
        await this.send('words', text, { [slot.name]: value });
      if (phrase === phrases.tomorrow) await this.send('mistypes', phrases.typo, { [slot.name]: value });
    }
    const [wrong, right] = spoken;
    if (wrong?.phrase && right?.phrase && slot.type !== 'name')
      await this.send('corrects', phrases.rather(wrong.phrase, right.phrase), { [slot.name]: right.value });
  }

  /** The slots that a value of their type can only be meant for. */
  private get distinctSlots(): Slot[] {
    const { slots } = this.question;
    const overlap = (a: Slot, b: Slot) =>
      a.type === b.type ||
      ([a, b].every(({ type }) => MOMENTS.includes(type)) && [a.type, b.type].includes('datetime'));
    return slots.filter((slot) => !slots.some((other) => other !== slot && overlap(slot, other)));
  }

  private async answerSeveral(asked: Slot, accepted: Sample[]): Promise<void> {
    const { tour, chat, question } = this;
    const own = accepted.find(({ phrase }) => phrase);
    const others = this.distinctSlots
      .filter((slot) => slot !== asked && !Object.hasOwn(question.values, slot.name))
      .flatMap((slot) => {
        const sample = samplesFor(tour, chat, slot).find(({ phrase }) => phrase);
        return sample ? [{ ...sample, name: slot.name }] : [];
      });
    if (!own || others.length === 0) return;
    const parts = [{ ...own, name: asked.name }, ...others];
    const meant = Object.fromEntries(parts.map(({ name, value }) => [name, value]));
    await this.send('several', parts.map(({ phrase }) => phrase).join(', '), meant);
  }

  private async correct(phrases: Phrasebook): Promise<void> {
    const { tour, chat, question } = this;
    const changes = this.distinctSlots.flatMap((slot) => {
      const old = ownValue(question.values, slot.name);
      const sample = samplesFor(tour, chat, slot).find(
        ({ phrase, value }) => phrase && old != null && value !== undefined && !agrees(slot, old, value),
      );
      return sample?.phrase ? [{ name: slot.name, value: sample.value, phrase: sample.phrase }] : [];
    });
    for (const { name, value, phrase } of question.slot ? changes.slice(-1) : changes) {
      const next = await this.send('corrects', phrases.correcting(phrase), { [name]: value });
      if (!question.slot) this.expectUnconfirmed(next);
    }
  }

  private async sayNo({ no, unsure }: Phrasebook): Promise<void> {
    const { slot } = this.question;
    if (slot?.type === 'text' || slot?.type === 'choice') return;
    if (slot && slot.type !== 'yes_no') return void (await this.send('no', unsure, {}));
    for (const text of no) {
      const next = await this.send('no', text, slot ? { [slot.name]: false } : {});
      if (!slot) this.expectUnconfirmed(next);
    }
  }

  private expectUnconfirmed(next: Chat): void {
    const [confirmed] = this.onward;
    if (!confirmed || this.stays(next) || !endAlike(next, confirmed)) return;
    this.tour.report(next, {
      kind: 'no_for_yes',
      message: `${this.asked}, a visitor ${lastMove(next)}, and the bot goes ahead.`,
      advice: 'Look for a keyword or a label that makes a yes of these words.',
      place: this.question.place,
      expect: anotherReply(next),
    });
  }

  private async digress({ aside, back, invitation }: Phrasebook): Promise<void> {
    const { slot, form } = this.question;
    const isText = slot?.type === 'text';
    const isInvited = isText && invitation.test(`${lastWords(this.chat)} ${slot.name}`);
    await this.send('aside', aside, isInvited ? { [slot.name]: undefined } : {});
    if (form || !isText) await this.send('back', back, {});
  }

  private async cancel({ cancel }: Phrasebook): Promise<void> {
    const { tour, question } = this;
    // A story holds nobody who is not asked again.
    const isHeld = (next: Chat) => this.stays(next) && wordsIn(next).includes(lastWords(this.chat));
    let first: Chat | undefined;
    for (const text of cancel) {
      const next = await this.send('cancel', text, {});
      first ??= next;
      if (!isHeld(next)) return void (this.stays(next) || this.onward.push(next));
    }
    if (!first) return;
    tour.report(first, {
      kind: 'no_way_out',
      message: `${this.asked}, a visitor ${lastMove(first)} and is asked again.`,
      advice: question.form
        ? 'Let the steps for a cancelled form lead somewhere else.'
        : 'Add an intent for cancelling, with a story that starts afresh.',
      place: question.slots[0]?.place,
      expect: question.form ? { asking: null } : anotherReply(first),
    });
  }
}
