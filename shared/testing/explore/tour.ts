import { codeOf } from '../../authoring/template-code';
import type { Action, OptionsOf } from '../../bot/actions/table';
import type { Bot } from '../../bot/bot';
import type { ChatEvent } from '../../bot/event';
import { DEFAULT_NOW } from '../../bot/schema/test-file';
import { withoutVars } from '../../bot/variable-name';
import { hasWelcome } from '../../bot/welcome';
import { CallRecorder } from '../../dialogue/call-recorder';
import { type RecordedTurn, type RunnableBot, recordTurnUnlessStopped } from '../../dialogue/recorded-turn';
import { emptyState } from '../../dialogue/state';
import type { ErrorCode } from '../../error-codes';
import { ownValue } from '../../json';
import type { KnowledgeIndex } from '../../retrieval/store';
import { baseLanguage } from '../../text/language';
import { marksOf } from '../coverage';
import { placeKey } from '../tally';
import { actionsRun, type Chat } from './chat';
import { type Phrasebook, phrasebooks } from './phrasebook';
import type { Gap, VisitorFinding, VisitorKind, VisitorReport } from './report';
import { type Outside, withStandIns } from './stand-ins';
import { type Fault, faultInTurn } from './turn-faults';

/** What the tours of all languages gather. A finding or a gap that several meet is kept once. */
export class Notes {
  readonly findings = new Map<string, VisitorFinding>();
  readonly gaps = new Map<string, Gap>();
  readonly marks = new Set<string>();
  readonly visitors: VisitorReport['visitors'] = {};

  addGap(gap: Gap): void {
    this.gaps.set(gap.place ? `${gap.reason} ${placeKey(gap.place)}` : gap.message, gap);
  }
}

export class OutOfTurns extends Error {}

const USUAL: Outside = { web: 'succeeds', model: 'fails' };
/** Only free text can be made up: a label or extracted data would decide what the bot does next. */
const WRITING: Action['kind'][] = ['generate', 'agent', 'assistant'];
const MODEL_ACTIONS: Action['kind'][] = [...WRITING, 'classify', 'extract', 'code_fixer'];
/** The failures that come of keeping the bot from the outside world. */
const KEPT_IN: ErrorCode[] = ['no_model', 'not_available', 'http_status', 'unconfirmed_address'];
/** The kinds of finding that a made-up answer from outside could cause. */
const UNPROVEN: Fault['kind'][] = ['crash', 'no_reply', 'loop', 'no_way_out'];

function readsUnknownAnswer(bot: Bot, { into, response_fields = {} }: OptionsOf<'http'>): boolean {
  if (Object.keys(response_fields).length > 0) return false;
  const name = withoutVars(into);
  return codeOf(bot).some(({ text }) => text.includes('vars') && text.includes(name));
}

/** The visitors of one language: it plays their turns, and notes what they meet. */
export class Tour {
  readonly bot: Bot;
  /** Undefined for a language in which visitors only press buttons and type digits. */
  readonly phrases: Phrasebook | undefined;
  /** What has been reached in this language. */
  readonly marks = new Set<string>();
  /** Chats in which a call was made to fail, and which are still to be followed. */
  readonly setbacks: Chat[] = [];
  /** The indexes that the latest turn opened. */
  opened: KnowledgeIndex[] = [];
  turns = 0;
  readonly #done = new Set<string>();

  constructor(
    private readonly runnable: RunnableBot,
    readonly locale: string,
    readonly notes: Notes,
    private readonly maxTurns: number,
  ) {
    this.bot = runnable.bot;
    this.phrases = ownValue(phrasebooks, baseLanguage(locale));
  }

  /** True only the first time that it is asked about these things. */
  isFirst(...about: unknown[]): boolean {
    return this.#done.size < this.#done.add(JSON.stringify(about)).size;
  }

  async open(): Promise<Chat> {
    const chat = await this.play(undefined, { open: true });
    return hasWelcome(this.bot) ? chat : { ...chat, turns: [] };
  }

  say(chat: Chat, text: string, visitor?: VisitorKind): Promise<Chat> {
    return this.play(chat, { text }, visitor);
  }

  /** Plays one more turn. Where it calls outside, the chat goes on as if that had worked. */
  async play(chat: Chat | undefined, event: ChatEvent, visitor?: VisitorKind): Promise<Chat> {
    if (visitor) this.notes.visitors[visitor] = (this.notes.visitors[visitor] ?? 0) + 1;
    const usual = await this.#playWith(chat, event, USUAL);
    const actions = actionsRun(this.bot, usual.last);
    const calls = actions.filter(({ kind }) => kind === 'http');
    if (
      calls.length > 0 &&
      this.isFirst(
        'fails',
        calls.map(({ place }) => place),
      )
    )
      this.setbacks.push(await this.#playWith(chat, event, { ...USUAL, web: 'fails' }));
    const asked = actions.filter(({ kind }) => MODEL_ACTIONS.includes(kind));
    if (asked.length === 0 || asked.some(({ kind }) => !WRITING.includes(kind))) return usual;
    if (
      this.isFirst(
        'fails',
        asked.map(({ place }) => place),
      )
    )
      this.setbacks.push(usual);
    return this.#playWith(chat, event, { ...USUAL, model: 'answers' });
  }

  report(chat: Chat, { cause, ...fault }: Fault): void {
    if (chat.isGuess && UNPROVEN.includes(fault.kind)) return;
    const key = JSON.stringify([fault.kind, fault.place ?? fault.message, cause]);
    if (!this.notes.findings.has(key))
      this.notes.findings.set(key, { ...fault, locale: this.locale, takes: chat.turns });
  }

  async #playWith(chat: Chat | undefined, event: ChatEvent, outside: Outside): Promise<Chat> {
    if (this.turns >= this.maxTurns) throw new OutOfTurns();
    this.turns++;
    const { bot, locale } = this;
    const earlier = chat?.turns ?? [];
    const before = earlier.at(-1)?.after ?? emptyState();
    const isKnown = (before.locale ?? bot.settings.language) === locale;
    const last = await recordTurnUnlessStopped(this.#runnableWith(outside), new CallRecorder('all'), {
      event: isKnown ? event : { ...event, locale },
      before,
      // A test plays with this clock and these seeds, so it meets what the visitor met.
      now: DEFAULT_NOW,
      seed: earlier.length + 1,
    });
    for (const mark of marksOf(last)) for (const marks of [this.marks, this.notes.marks]) marks.add(mark);
    const isGuess = this.#noteOutside(last, outside) || chat?.isGuess === true;
    const played = { turns: [...earlier, last], last, isGuess };
    const { error } = last.turn;
    const fault = error && KEPT_IN.includes(error.code) ? undefined : faultInTurn(bot, played);
    const setback = outside.web === 'fails' ? 'The web call was made to fail. ' : '';
    if (fault) this.report(played, { ...fault, message: setback + fault.message });
    return played;
  }

  #runnableWith(outside: Outside): RunnableBot {
    const ports = withStandIns(this.runnable, outside);
    const { knowledge } = ports;
    this.opened = [];
    if (knowledge) {
      ports.knowledge = async (name, options) => {
        const index = await knowledge(name, options);
        this.opened.push(index);
        return index;
      };
    }
    return { ...this.runnable, ports };
  }

  /** Notes what of a turn was not real, and says whether the bot goes on to read something made up. */
  #noteOutside(recorded: RecordedTurn, outside: Outside): boolean {
    const { bot, notes } = this;
    const { error } = recorded.turn;
    if (error?.code === 'no_model' || error?.code === 'not_available') {
      const message = 'This step needs a model or a service, so what follows it was not tried.';
      notes.addGap({ reason: 'model', message, place: error.place });
    }
    const hasModels = Object.keys(bot.settings.models).length > 0;
    let isGuess = false;
    for (const action of actionsRun(bot, recorded)) {
      const { kind, place } = action;
      if (action.kind === 'http' && action.options.unconfirmed) {
        const message = 'The address of this web call is not confirmed, so only its failure was tried.';
        notes.addGap({ reason: 'web_call', message, advice: 'Check the address, and confirm it.', place });
      } else if (
        action.kind === 'http' &&
        outside.web === 'succeeds' &&
        readsUnknownAnswer(bot, action.options)
      ) {
        const message = 'The bot reads what this web call answers, but its fields are not known.';
        notes.addGap({ reason: 'web_call', message, place });
        isGuess = true;
      } else if (MODEL_ACTIONS.includes(kind) || (kind === 'answer_from' && hasModels)) {
        notes.addGap({
          reason: 'model',
          message: 'No model was asked, so what it says here was not tried.',
          place,
        });
        isGuess ||=
          outside.model === 'answers' && 'into' in action.options && action.options.into !== undefined;
      }
    }
    return isGuess;
  }
}
