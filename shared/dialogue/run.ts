import type { Bot } from '../bot/bot';
import type { Block, Context } from '../bot/contexts';
import type { ChatEvent } from '../bot/event';
import type { Reply } from '../bot/reply';
import { findContext } from '../bot/routes';
import { hasCategories } from '../bot/schema/memory';
import { canonicalLocale } from '../bot/schema/names';
import { copyJson } from '../json';
import { memoryFor } from '../memory/memory';
import type { Understanding } from '../nlu/understanding';
import { FormsInTurn } from './forms/state';
import type { Runners } from './frame';
import { ownLocale, TurnLanguage } from './language';
import { type Message, readMessage } from './message';
import type { Ports } from './ports';
import { withIncomingProfile } from './profile';
import type { DialogueState } from './state';
import type { TraceStep } from './trace';

/** One context's go at the message. Delegation starts another. */
export interface Pass {
  context: Context;
  /** The routes that have had the message, this one last. */
  chain: readonly string[];
  /** Set once the message has been delegated; nothing later runs in this pass. */
  handedOver: boolean;
  /** Set when the message is here because an earlier context did not take it. */
  fellBack?: boolean;
}

const HOUR = 3_600_000;

/** Scripts take their time and randomness from the turn, like everything else in it. */
function withTurnsClock(ports: Ports, now: Date): Ports {
  const { sandbox } = ports;
  if (!sandbox) return ports;
  return {
    ...ports,
    sandbox: (request) => sandbox({ ...request, fixed: { now: now.getTime(), seed: ports.random() } }),
  };
}

/** The working memory of one turn. It changes a copy of the state, which a failed turn throws away. */
export class TurnRun {
  readonly state: DialogueState;
  readonly message: Message;
  readonly now: Date;
  /** Whether the clock set this off, and not the person. */
  readonly isTimed: boolean;
  readonly ports: Ports;
  language: TurnLanguage;
  readonly trace: TraceStep[] = [];
  /** Replies that have gone out early, and those that wait for the end of the turn. */
  readonly sent: Reply[] = [];
  readonly queue: Reply[] = [];
  /** Every route moved to, for naming a cycle. */
  readonly moves: string[] = [];
  readonly used = { actions: 0, replies: 0, callsOut: 0, templateMilliseconds: 0 };
  readonly blocksRun = new Set<Block>();
  /** The names of those that an action server has run in this turn. */
  readonly customActions: string[] = [];
  readonly forms = new FormsInTurn();
  /** The title of a clicked button whose payload would tell a model nothing. */
  chosenTitle: string | undefined;
  halted = false;
  understandingStarted: Promise<Understanding> | undefined;
  understanding: Understanding | undefined;
  /** Whether the message's entities are in the state by now, or have been thrown away. */
  entitiesSettled = false;

  constructor(
    readonly bot: Bot,
    before: DialogueState,
    readonly event: ChatEvent,
    ports: Ports,
    readonly runners: Runners,
    firedAt?: Date,
  ) {
    const state = copyJson(before);
    this.state = state;
    this.message = readMessage(bot, state, event);
    const { named } = this.message;
    if (named) {
      const given = named.intent === null ? [] : Object.entries(named.values);
      const entities = given.flatMap(([type, values]) => [values].flat().map((value) => ({ type, value })));
      this.event = { ...event, nlu: { intent: named.intent, entities } };
    }
    state.waited += event.wait ?? 0;
    this.isTimed = firedAt !== undefined;
    this.now = firedAt ?? new Date(ports.now().getTime() + state.waited * 1000);
    this.ports = withTurnsClock(ports, this.now);
    state.vars = { ...copyJson(bot.settings.vars), ...state.vars };
    state.user = withIncomingProfile(state, typeof event.user === 'string' ? { id: event.user } : event.user);
    state.memory = hasCategories(bot.settings.memory) ? memoryFor(state.user, state.memory) : null;
    if (event.location) state.user.location = event.location;
    state.channel = event.channel ?? state.channel;
    if (!state.keepsLocale) state.locale = (event.locale && canonicalLocale(event.locale)) || state.locale;
    this.language = new TurnLanguage(bot, state.locale);

    const idle = this.now.getTime() - (state.lastActiveAt ?? this.now.getTime());
    if (idle >= bot.settings.dialog_expiry_hours * HOUR) Object.assign(state, { story: null, entities: {} });
  }

  get locale(): string {
    return this.language.locale;
  }

  /** The language of the message's text. A translated button sends its title in the bot's own. */
  get messageLocale(): string {
    return this.message.shownTitle === undefined ? this.locale : ownLocale(this.bot);
  }

  get startContext(): Context {
    const context = this.bot.contexts.get(this.bot.start);
    if (!context) throw new Error('A bot that has loaded has a start context.');
    return context;
  }

  /** The context that the person is in, which need not be the one that handles this message. */
  get savedContext(): Context {
    return findContext(this.bot, this.state.route ?? '') ?? this.startContext;
  }

  record(step: TraceStep): TraceStep {
    this.trace.push(step);
    return step;
  }
}
