import { settingsFile } from '../../bot/bot';
import type { ChatEvent } from '../../bot/event';
import { storiesOf } from '../../bot/stories';
import type { TriggerName } from '../../bot/triggers';
import { isTemplated, usesOf } from '../../bot/uses';
import { withoutVars } from '../../bot/variable-name';
import { isFormPayload } from '../../dialogue/forms/payload';
import { dealsWithMessage, triggerOf } from '../../dialogue/trace-facts';
import { ownValue } from '../../json';
import { servingLocale } from '../../nlu/catalog';
import { corpusOf } from '../../nlu/corpus';
import {
  actionsRun,
  anotherReply,
  anotherValue,
  buttonsIn,
  type Chat,
  endAlike,
  holds,
  lastMove,
  lastWords,
  press,
  quoted,
  takerOf,
  variablePath,
  wordsIn,
} from './chat';
import { askOwnQuestions } from './faq-visitors';
import { blockMoves, blocksAround, listedValues, NONSENSE, phrasesIn, waitAfter } from './moves';
import type { Phrasebook } from './phrasebook';
import type { VisitorKind } from './report';
import { mistyped } from './samples';
import type { Tour } from './tour';

const MOST_BUTTONS = 12;
const MOST_VALUES = 8;
/** How many of the intents that a context does not listen for are tried in it, as a change of subject. */
const OTHER_INTENTS = 3;
/** The kinds of block that take an answer, which is no way out for a visitor who has none to give. */
const ANSWER_TRIGGERS: (TriggerName | undefined)[] = [
  'regular_expression',
  'any_number',
  'entity',
  'datetime_range',
  'location',
  'any_attachment',
];

/** The visitors at a place where no form or story is waiting: a context, or the question of an `ask`. */
export class ContextVisit {
  /** Every chat that went on from here. */
  readonly onward: Chat[] = [];
  private readonly route: string;

  constructor(
    private readonly tour: Tour,
    private readonly chat: Chat,
  ) {
    this.route = chat.last.turn.route;
  }

  /** With `again`, it repeats the messages that were sent here under other variables. */
  async run({ again = false } = {}): Promise<void> {
    const { tour, chat, route } = this;
    const { after, now } = chat.last;
    for (const wait of waitAfter(tour.bot, { before: after, now })) await this.send(wait);
    if (after.handoff) return;
    const isNew = tour.isFirst(
      'context',
      route,
      after.story?.name,
      after.story?.step,
      after.beforeAsk !== null,
    );
    await this.pressButtons(again);
    if (isNew || again) await this.sendMessages(isNew && chat.turns.length <= 1);
    if (again) return;
    await this.pressOldButton();
    const { phrases } = tour;
    if (phrases && /[?？]/.test(lastWords(chat)) && tour.isFirst('no', route, lastWords(chat)))
      await this.sayNo(phrases);
    if (phrases && isNew) await this.leave(phrases);
  }

  private get asked(): string {
    return lastWords(this.chat) ? `After ${quoted(lastWords(this.chat))}` : `In ${this.route}`;
  }

  private async send(message: string | ChatEvent, visitor?: VisitorKind): Promise<Chat> {
    const { tour, chat } = this;
    const next = await tour.play(chat, typeof message === 'string' ? { text: message } : message, visitor);
    this.onward.push(next);
    if (next.last.event.text !== undefined) await askOwnQuestions(tour, chat, next);
    return next;
  }

  private async pressButtons(again: boolean): Promise<void> {
    const { tour, chat, route } = this;
    for (const button of buttonsIn(chat.last).slice(0, MOST_BUTTONS)) {
      if (!tour.isFirst('button', route, chat.last.after.story?.step, button) && !again) continue;
      const next = await this.send(press(button));
      const taker = takerOf(next.last);
      if (
        taker &&
        triggerOf(taker)?.catchAll &&
        endAlike(next, chat) &&
        !next.last.turn.trace.some(dealsWithMessage)
      ) {
        tour.report(next, {
          kind: 'loop',
          message: `A visitor ${lastMove(next)}, and only gets the same message and buttons again.`,
          advice: 'Connect the button to steps of its own.',
          place: actionsRun(tour.bot, next.last).at(-1)?.place,
          cause: button.payload,
          expect: anotherReply(next),
        });
      }
      if (tour.isFirst('title', route, button.payload?.split(/[:?]/)[0]))
        await tour.say(chat, button.title.toLowerCase(), 'title');
    }
  }

  private async sendMessages(isStart: boolean): Promise<void> {
    const { tour, chat, route } = this;
    const { bot } = tour;
    const corpus = corpusOf(bot, servingLocale(bot, tour.locale));
    const triggers = blocksAround(bot, route).flatMap(({ trigger }) => trigger ?? []);
    const story = storiesOf(bot).find(({ name }) => name === chat.last.after.story?.name);
    const heard = [
      ...triggers.flatMap(({ kind, keys }) => (kind === 'intent' ? keys : [])),
      ...(story ? [story, ...story.steps].flatMap(({ intents }) => intents) : []),
    ].map((name) => name.toLowerCase());
    const phrases = phrasesIn(corpus).flatMap(({ intent, texts, variants }, at) => {
      const isHeard = isStart || heard.some((name) => intent.toLowerCase().endsWith(name));
      return isHeard
        ? [...texts, ...variants.slice(0, MOST_VALUES)]
        : texts.slice(0, at < OTHER_INTENTS ? 1 : 0);
    });
    const values = triggers.flatMap(({ kind, keys: [type = ''] }) =>
      kind === 'entity' ? listedValues(corpus, type.replace(/:.*/, '')).slice(0, MOST_VALUES) : [],
    );
    // The widget's starters and the apps' menus are buttons that no message shows.
    const menus = usesOf(bot).flatMap(({ shape, place, value }) =>
      isStart && shape.widget === 'payload' && place.file === settingsFile(bot) && !isTemplated(String(value))
        ? [{ payload: String(value) }]
        : [],
    );
    const moves = [
      ...menus,
      ...blockMoves(bot, chat.last.turn),
      ...[...phrases, ...values].map((text) => ({ text })),
    ];
    await this.send(NONSENSE, 'mistypes');
    for (const move of new Map(moves.map((event) => [JSON.stringify(event), event])).values())
      await this.send(move);
    const typo = moves.flatMap((move) => ('text' in move && move.text && mistyped(move.text)) || [])[0];
    if (typo) await this.send(typo, 'mistypes');
  }

  private async pressOldButton(): Promise<void> {
    const { tour, chat, route } = this;
    const offer = chat.turns.slice(0, -1).findLast((turn) => buttonsIn(turn).length > 0);
    const payload = offer && buttonsIn(offer)[0]?.payload;
    if (payload && tour.isFirst('old', route, isFormPayload(payload) || payload.split(/[:?]/)[0]))
      await tour.play(chat, { payload }, 'old_button');
  }

  /** A no is taken for a yes if it ends just as the yes does, where the bot was waiting for one. */
  private async sayNo({ yes, no, offer }: Phrasebook): Promise<void> {
    const { tour, chat, route } = this;
    const pressed = this.onward.filter(({ last }) => last.event.payload !== undefined);
    const agreed = await this.send(yes);
    const taker = takerOf(agreed.last);
    if (!taker || agreed.last.turn.error) return;
    const isOffer = offer.test(lastWords(chat));
    const isAwaited = isOffer || route !== tour.bot.start || pressed.some((one) => endAlike(one, agreed));
    const takesAll = endAlike(agreed, await tour.say(chat, NONSENSE));
    if (takesAll ? !isOffer || agreed.last.turn.route === route : !isAwaited) return;
    for (const text of no) {
      const next = await this.send(text, 'no');
      if (!endAlike(next, agreed)) continue;
      tour.report(next, {
        kind: 'no_for_yes',
        message: `${this.asked}, a visitor ${lastMove(next)}, and the bot does just what it does for ${quoted(yes)}.`,
        advice: 'Ask with a yes-or-no question, or teach the bot these words as a no.',
        place: taker.place,
        expect: anotherReply(next),
      });
    }
  }

  private async leave({ cancel, back, aside, smallTalk, no, invitation }: Phrasebook): Promise<void> {
    const { tour, chat, route } = this;
    const question = await this.send(aside, 'aside');
    if (route === tour.bot.start) return void (await this.send(smallTalk, 'aside'));
    if (!invitation.test(`${lastWords(chat)} ${route}`)) this.expectNothingStored(question, 'question');
    const cancelled: Chat[] = [];
    for (const text of cancel) cancelled.push(await this.send(text, 'cancel'));
    const [first] = cancelled;
    if (!first) return;
    this.expectNothingStored(first, 'cancel');
    await this.send(back, 'back');
    await this.send(no[0] ?? '', 'no');
    if (this.onward.some((next) => this.isWayOut(next))) return;
    for (const button of buttonsIn(first.last))
      if (this.isWayOut(await tour.play(first, press(button)))) return;
    tour.report(first, {
      kind: 'no_way_out',
      message: `${this.asked}, a visitor ${lastMove(first)} and is kept in ${route}. No button or other word gets them out.`,
      advice: `Listen there for ${quoted(cancel[0] ?? '')} and leave, or ask with a form, which can always be cancelled.`,
      place: tour.bot.contexts.get(route)?.place,
      expect: anotherValue('route', route),
    });
  }

  private isWayOut(next: Chat): boolean {
    const { turn, event } = next.last;
    if (event.wait !== undefined) return false;
    if (ANSWER_TRIGGERS.includes(takerOf(next.last)?.trigger) && /\d|@/.test(event.text ?? '0')) return false;
    if (turn.route !== this.route || turn.handoff || turn.error) return true;
    // Outside a question, a context that does things for the visitor is a place to stay.
    const isAsking = this.chat.last.after.beforeAsk !== null;
    return turn.trace.some(
      (step) =>
        (step.action === 'answer_from' || (dealsWithMessage(step) && step.trigger !== 'any_text')) &&
        (!isAsking || step.route !== this.route),
    );
  }

  /** Words that are no answer must not be stored by a block that then moves on. A hook may keep every message. */
  private expectNothingStored(next: Chat, cause: 'cancel' | 'question'): void {
    const { event, turn } = next.last;
    const place = takerOf(next.last)?.place;
    if (!place || turn.route === this.route) return;
    const [name, value] =
      actionsRun(this.tour.bot, next.last)
        .flatMap((action) =>
          action.kind === 'set' && holds(place, action.place) ? Object.keys(action.options.values) : [],
        )
        .map((key) => withoutVars(key))
        .map((key) => [key, ownValue(turn.vars, key)] as const)
        .find(([, stored]) => String(stored).toLowerCase() === event.text?.toLowerCase()) ?? [];
    if (name === undefined || value === undefined) return;
    this.tour.report(next, {
      kind: 'wrong_value',
      message: `${this.asked}, a visitor ${lastMove(next)}, and that is stored as ${name}${wordsIn(next) && `. The bot goes on with ${quoted(wordsIn(next))}`}.`,
      advice: 'Ask with a form or a question, which tells an answer from a wish to stop or another question.',
      place,
      cause,
      expect: anotherValue(variablePath(name), value),
    });
  }
}
