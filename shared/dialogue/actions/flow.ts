import type { flowActions } from '../../bot/actions/flow';
import type { Context } from '../../bot/contexts';
import { resolveQuestion, resolveRoute } from '../../bot/routes';
import { canonicalLocale } from '../../bot/schema/names';
import { ReparteeError } from '../../errors';
import type { Frame, Runners } from '../frame';
import { delegate } from '../handle';
import { TurnLanguage } from '../language';
import { ask, changeTo, exitAnswer, exitContext, keep } from '../moves';

function target(frame: Frame, route: string, resolve = resolveRoute): Context {
  const { bot, startContext } = frame.run;
  const name = frame.text(route);
  const context = resolve(bot, frame.at.context.route, name);
  frame.note(context?.route ?? `there is no context "${name}", so ${bot.start}`);
  return context ?? startContext;
}

export const flowRunners: Runners<keyof typeof flowActions> = {
  change_to: ({ route, params }, frame) => changeTo(frame, target(frame, route), frame.values(params)),
  ask: ({ route, params }, frame) => ask(frame, target(frame, route, resolveQuestion), frame.values(params)),
  delegate_to: (options, frame) =>
    delegate(frame, target(frame, options.route), options.ignore_everything_else),
  exit_answer(_, frame) {
    if (frame.at.step) frame.at.step.isAnswer = true;
    return exitAnswer(frame);
  },
  exit_context: (_, frame) => exitContext(frame),
  set_language({ language }, frame) {
    const wanted = frame.text(language);
    const locale = canonicalLocale(wanted);
    if (!locale)
      throw new ReparteeError('invalid_action', `"${wanted}" is not a language code such as fr or pt-BR.`);
    const { run } = frame;
    Object.assign(run.state, { locale, keepsLocale: true });
    run.language = new TurnLanguage(run.bot, locale);
  },
  keep: (_, frame) => keep(frame),
  skip_rest(_, { at }) {
    Object.assign(at.signals, { skipped: true, ended: true });
  },
  halt(_, { run }) {
    run.halted = true;
  },
  continue(_, { at }) {
    at.signals.continued = true;
  },
};
