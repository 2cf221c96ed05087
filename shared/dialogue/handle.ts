import type { Context } from '../bot/contexts';
import { isOnlyOpening } from '../bot/event';
import { fallBackContexts } from '../bot/fall-back';
import { findContext, splitContextPrefix } from '../bot/routes';
import { comparableKey, type TriggerName, triggerOrder } from '../bot/triggers';
import { matchInForm } from './forms/order';
import { tryOldButton } from './forms/return';
import { Frame } from './frame';
import { runBotHook, runHook } from './hooks';
import { loopError, turnLimits } from './limits';
import { attempt, findEntry, isOver, type Matcher } from './matcher';
import {
  tryAttachment,
  tryClicks,
  tryDeepLink,
  tryLocation,
  tryMembership,
  tryOptIn,
} from './matching/event-matchers';
import { setIntentAside } from './matching/faq-question';
import { tryAnyIntent, tryDateRange, tryEntities, tryIntent } from './matching/meaning-matchers';
import { tryAnyText, tryKeyword, tryNumbers, tryPatterns } from './matching/text-matchers';
import {
  tryAwaitedLocation,
  tryAwaitedRole,
  tryHelloStory,
  tryStories,
  tryUnknownStory,
} from './stories/matchers';
import { trySuggestion } from './suggested';
import { understand } from './understand';
import { untilWaiting } from './waiting';
import { standsForOpening, startsWithWelcome, welcome } from './welcome';

const tryCommand: Matcher = async (frame) => {
  const { message, bot, startContext } = frame.run;
  if (!message.command) return false;
  const { name, argument } = message.command;
  if (findEntry(frame, 'command', name)) return attempt(frame, 'command', name, { match: argument });
  const mapped = Object.entries(bot.settings.commands).find(
    ([key]) => comparableKey('command', key) === name,
  );
  return delegateOnce(frame, findContext(bot, mapped?.[1] ?? '') ?? startContext, `/${name}`);
};

/** An intent named `<context>_<rest>` goes to that context. */
const tryPrefixedIntent: Matcher = async (frame) => {
  const { bot, event, message } = frame.run;
  const canHaveOne = bot.yaml.context.size > 1 && (event.nlu !== undefined || bot.yaml.nlu.size > 0);
  if (message.text === undefined || !canHaveOne) return false;
  const { intent } = await understand(frame.run, frame.where);
  const target = intent === null ? undefined : splitContextPrefix(bot, intent)?.context;
  return target !== undefined && delegateOnce(frame, target, `intent ${intent}`);
};

const tryWelcome: Matcher = async (frame) => isOnlyOpening(frame.run.event) && welcome(frame);

/** Comes after the blocks that name /start or Get Started, and before those that would take any text. */
const tryStartAsWelcome: Matcher = async (frame) => {
  const { run, at } = frame;
  if (!startsWithWelcome(run)) return false;
  return at.pass.context === run.startContext
    ? welcome(frame)
    : delegateOnce(frame, run.startContext, 'the welcome');
};

const tryEverythingElse: Matcher = async (frame) => {
  if (standsForOpening(frame)) return welcome(frame);
  if (findEntry(frame, 'everything_else')) return attempt(frame, 'everything_else', '', {});
  // The unknown story would take the message from every context that is still to be tried.
  return fallBackContexts(frame.run.bot, frame.at.pass.context).length === 0 && tryUnknownStory(frame);
};

/** What is tried at each kind's place in the order. */
const matchersByKind: Record<Exclude<TriggerName, 'before_anything' | 'after_all'>, Matcher[]> = {
  chat_opened: [tryWelcome],
  membership: [tryMembership],
  recurring_notification: [tryOptIn],
  location: [tryLocation, tryAwaitedLocation],
  // A click is tried against both kinds, and then a typed title is.
  postback: [tryOldButton, trySuggestion, tryClicks],
  any_postback: [],
  deep_link: [tryDeepLink],
  command: [tryCommand, tryHelloStory],
  any_attachment: [tryAttachment],
  regular_expression: [tryPatterns],
  keyword: [tryKeyword, tryStartAsWelcome, tryAwaitedRole],
  any_number: [tryNumbers],
  any_text: [tryAnyText],
  intent: [setIntentAside, tryPrefixedIntent, tryIntent, tryStories],
  any_intent: [tryAnyIntent],
  datetime_range: [tryDateRange],
  entity: [tryEntities],
  everything_else: [tryEverythingElse],
};

function kindsToTry({ run: { event, message }, at }: Frame): readonly TriggerName[] {
  if (isOnlyOpening(event)) return ['chat_opened'];
  if (message.meant?.intent) return ['intent', 'any_intent', 'everything_else'];
  if (event.membership) return ['membership'];
  if (event.recurring_notification) return ['recurring_notification'];
  const hasContent =
    message.text !== undefined || message.click !== undefined || event.attachment !== undefined;
  return hasContent ? triggerOrder(at.pass.context.data.intents_first) : ['location', 'deep_link'];
}

async function runMatchers(frame: Frame, isWanted: (kind: TriggerName) => boolean): Promise<boolean> {
  for (const kind of kindsToTry(frame)) {
    if (kind === 'before_anything' || kind === 'after_all' || !isWanted(kind)) continue;
    for (const matcher of matchersByKind[kind]) if (await matcher(frame)) return true;
  }
  return false;
}

/** Gives a message that no block took to the context's ancestors, and then to the start context. */
async function fallBack(frame: Frame): Promise<void> {
  const { run, at } = frame;
  const { event, sent, queue } = run;
  if (event.membership || event.recurring_notification || isOnlyOpening(event)) return;
  // A context that was passed the message may be there for its hooks alone.
  const wasDelegated = at.pass.chain.length > 1 && !at.pass.fellBack;
  if (wasDelegated && [...sent, ...queue].some(({ type }) => type !== 'typing')) return;
  const [context] = fallBackContexts(run.bot, at.pass.context);
  if (!context) return;
  const { route, place } = context;
  const pass = { context, chain: [...at.pass.chain, route], handedOver: false, fellBack: true };
  const there = Frame.of(run, pass, at.depth).with({ queue: at.queue });
  await handle(there.open({ kind: 'context', label: route, note: 'fell back', place }));
  // Whatever it passed the message on to has run the bot's last hook.
  at.pass.handedOver = pass.handedOver;
}

/** While a form waits, each group of blocks is tried in all the contexts that a message can fall back to. */
async function tryBlocksAround(frame: Frame, kinds: readonly TriggerName[]): Promise<boolean> {
  const { run, at } = frame;
  const isWanted = (kind: TriggerName) => kinds.includes(kind);
  if (await runMatchers(frame, isWanted)) return true;
  for (const context of fallBackContexts(run.bot, at.pass.context)) {
    const pass = { context, chain: [...at.pass.chain, context.route], handedOver: false, fellBack: true };
    const isTaken = await runMatchers(frame.with({ pass }), isWanted);
    at.pass.handedOver = pass.handedOver;
    if (isTaken) return true;
  }
  return false;
}

/** Gives the message to the form that waits for it, or else to the blocks. False ends a delegation at once. */
async function match(frame: Frame, ignoreEverythingElse: boolean): Promise<boolean> {
  const { state, forms } = frame.run;
  // A form that a hook has just opened takes the place of the blocks.
  if (forms.asker) return true;
  const form = forms.hadMessage ? undefined : state.forms.at(-1);
  if (form?.earlier) await matchInForm(frame, form, (kinds) => tryBlocksAround(frame, kinds));
  else if (!(await runMatchers(frame, (kind) => kind !== 'everything_else' || !ignoreEverythingElse))) {
    if (ignoreEverythingElse) return false;
    if (!isOver(frame)) await fallBack(frame);
  }
  return true;
}

/** Runs hooks in order, each under its name. One that waits at a form does not hold up the others. */
async function runHooks(frame: Frame, hooks: [name: string, run: () => unknown][]): Promise<void> {
  const { forms } = frame.run;
  const outer = forms.hook;
  for (const [name, hook] of hooks) {
    if (isOver(frame)) break;
    forms.hook = name;
    await untilWaiting(hook);
  }
  forms.hook = outer;
}

/** The whole order of a turn in the frame's context. */
export async function handle(frame: Frame, ignoreEverythingElse = false): Promise<void> {
  const { context, chain, fellBack } = frame.at.pass;
  const { route } = context;
  // Falling back repeats no hook that has had this message.
  const isRepeated = fellBack && chain.indexOf(route) < chain.length - 1;
  await runHooks(frame, [
    ['before_blocks', () => fellBack || runBotHook(frame, 'before_blocks')],
    [`before_blocks of ${route}`, () => isRepeated || runHook(frame, context, 'before_blocks')],
    ['before_anything', () => attempt(frame, 'before_anything', '', {})],
  ]);
  if (isOver(frame)) return;
  let goesOn = true;
  const waiting = await untilWaiting(async () => {
    goesOn = await match(frame, ignoreEverythingElse);
  });
  if (!goesOn) return;
  await runHooks(frame, [
    ['after_all', () => attempt(frame, 'after_all', '', {})],
    ['after_blocks', () => fellBack || runBotHook(frame, 'after_blocks')],
    [`after_blocks of ${route}`, () => runHook(frame, context, 'after_blocks')],
  ]);
  // The list that passed the message here waits too.
  if (waiting) throw waiting;
}

export async function delegate(frame: Frame, target: Context, ignoreEverythingElse: boolean): Promise<void> {
  const { run, at } = frame;
  const chain = [...at.pass.chain, target.route];
  if (chain.length > turnLimits.delegations) throw loopError('delegations', turnLimits.delegations, chain);
  const pass = { context: target, chain, handedOver: false };
  // The hook runs inside the longer chain, so that one that delegates in its turn cannot go on for ever.
  await runHook(frame.with({ pass: { ...at.pass, chain } }), at.pass.context, 'before_delegate');
  if (run.halted) return frame.note('cancelled by halt');
  at.pass.handedOver = true;
  const there = Frame.of(run, pass, at.depth).with({ queue: at.queue });
  const inner = there.open({ kind: 'context', label: target.route, note: 'delegated', place: target.place });
  await runHook(inner, target, 'on_delegate');
  await handle(inner, ignoreEverythingElse);
}

/** Automatic delegation never returns a message to a context that has already had it. */
async function delegateOnce(frame: Frame, target: Context, reason: string): Promise<boolean> {
  if (frame.at.pass.chain.includes(target.route)) return false;
  await delegate(
    frame.open({
      kind: 'action',
      action: 'delegate_to',
      label: 'delegate_to',
      note: `${reason} belongs to ${target.route}`,
    }),
    target,
    false,
  );
  return true;
}
