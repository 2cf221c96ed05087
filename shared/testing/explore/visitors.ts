import { localesOf } from '../../bot/translation/languages';
import type { RunnableBot } from '../../dialogue/recorded-turn';
import { marksOf } from '../coverage';
import { buttonsIn, type Chat, holds } from './chat';
import { ContextVisit } from './context-visitors';
import { plainAnswers, QuestionVisit } from './question-visitors';
import { type Question, questionAfter } from './questions';
import { findingKinds, type VisitorFinding, type VisitorReport } from './report';
import { Notes, OutOfTurns, Tour } from './tour';
import { unreachedParts } from './unreached';
import { situationAfter } from './walk';

const MAX_TURNS = 4000;
/** Turns for going over known places again with other variables, while some step has not been reached. */
const SPARE_TURNS = 200;
const MOST_FINDINGS = 50;

/** Finds each place in a bot at which a visitor can stand, and sends the visitors there. */
class Guide {
  /** Chats at a question, or after steps, that no other has come to. */
  readonly #fresh: Chat[] = [];
  readonly #familiar: Chat[] = [];
  readonly #reached = new Set<string>();

  constructor(private readonly tour: Tour) {}

  async showRound(): Promise<void> {
    await this.#follow(await this.tour.open());
    await this.#visitFresh();
  }

  /** Conditions often turn on what happened before, so known places are tried again after other things. */
  async lookAgain(): Promise<void> {
    const { tour } = this;
    const limit = tour.turns + SPARE_TURNS;
    const isWanted = () =>
      unreachedParts(tour.bot, tour.notes.marks).some(({ reason }) => /condition|message/.test(reason));
    for (
      let chat = this.#familiar.shift();
      chat && tour.turns < limit && isWanted();
      chat = this.#familiar.shift()
    ) {
      const visit = new ContextVisit(tour, chat);
      await visit.run({ again: true });
      for (const next of visit.onward) await this.#follow(next);
      await this.#visitFresh();
    }
  }

  async #visitFresh(): Promise<void> {
    const { tour } = this;
    for (;;) {
      for (const setback of tour.setbacks.splice(0)) await this.#follow(setback);
      const chat = this.#fresh.shift();
      if (!chat) return;
      const question = questionAfter(tour.bot, chat.last);
      const visit = question ? new QuestionVisit(tour, chat, question) : new ContextVisit(tour, chat);
      await visit.run();
      for (const next of visit.onward) await this.#follow(next, question !== undefined);
    }
  }

  /** Queues a chat that has come somewhere new. With `toTheEnd` it answers known questions, to see what its own answer changes. */
  async #follow(start: Chat, toTheEnd = false): Promise<void> {
    const { tour } = this;
    const passed = new Set<string>();
    for (let chat: Chat | undefined = start; chat && !chat.last.turn.error; ) {
      const question = questionAfter(tour.bot, chat.last);
      if (!question) return this.#rest(chat);
      if (question.form?.offer) return;
      if (tour.isFirst('question', question.id)) return void this.#fresh.push(chat);
      if (!toTheEnd || passed.size === passed.add(question.id).size) return;
      chat = await this.#answer(chat, question);
    }
  }

  async #answer(chat: Chat, question: Question): Promise<Chat | undefined> {
    for (const { plain } of plainAnswers(this.tour, chat, question)) {
      const next = await this.tour.play(chat, plain);
      if (questionAfter(this.tour.bot, next.last)?.id !== question.id) return next;
    }
    return undefined;
  }

  #rest(chat: Chat): void {
    const { tour } = this;
    const known = this.#reached.size;
    const { route } = chat.last.turn;
    const actions = buttonsIn(chat.last).map(({ payload }) => `${route} ${payload?.split(/[:?]/)[0]}`);
    for (const mark of [route, ...actions, ...marksOf(chat.last)]) this.#reached.add(mark);
    if (this.#reached.size > known) this.#fresh.push(chat);
    if (tour.isFirst('situation', situationAfter(chat.last)) && chat.turns.length > 0)
      this.#familiar.push(chat);
  }
}

/** A loop inside a place with no way out is the same fault. */
function worstFirst(findings: readonly VisitorFinding[]): VisitorFinding[] {
  const order = Object.keys(findingKinds);
  const traps = findings.flatMap(({ kind, place }) => (kind === 'no_way_out' && place) || []);
  return findings
    .filter(({ kind, place }) => kind !== 'loop' || !traps.some((trap) => place && holds(trap, place)))
    .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
}

/** Sends difficult visitors through a bot, in each of its languages. Nothing leaves the process, and nothing is stored. */
export async function sendVisitors(runnable: RunnableBot, maxTurns = MAX_TURNS): Promise<VisitorReport> {
  const { bot } = runnable;
  const notes = new Notes();
  const locales = localesOf(bot);
  let turns = 0;
  for (const [at, locale] of locales.entries()) {
    const tour = new Tour(runnable, locale, notes, (maxTurns - turns) / (locales.length - at));
    const guide = new Guide(tour);
    try {
      await guide.showRound();
      if (at === 0) await guide.lookAgain();
    } catch (error) {
      if (!(error instanceof OutOfTurns)) throw error;
      const message = `The visitors in ${locale} stopped after ${tour.turns} turns, with more still to try.`;
      notes.addGap({ reason: 'limit', message });
    }
    turns += tour.turns;
    if (!tour.phrases) {
      const message = `Visitors do not speak ${locale}. They pressed buttons, and typed digits and your own examples.`;
      notes.addGap({ reason: 'language', message });
    }
  }
  if (bot.settings.nlu.embedding)
    notes.addGap({
      reason: 'model',
      message: 'Intents were told by their words alone, without the embedding model.',
    });
  const findings = worstFirst([...notes.findings.values()]);
  if (findings.length > MOST_FINDINGS)
    notes.addGap({
      reason: 'limit',
      message: `Only ${MOST_FINDINGS} of the ${findings.length} faults are listed.`,
    });
  return {
    visitors: notes.visitors,
    turns,
    locales,
    findings: findings.slice(0, MOST_FINDINGS),
    gaps: [...notes.gaps.values(), ...unreachedParts(bot, notes.marks)],
  };
}
