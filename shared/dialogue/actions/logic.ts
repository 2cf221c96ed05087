import type { logicActions } from '../../bot/actions/logic';
import { findYamlFile } from '../../bot/bot';
import { valueAt } from '../../bot/path';
import type { Path } from '../../bot/problem';
import type { Reply } from '../../bot/reply';
import { resolveScript } from '../../bot/routes';
import { ReparteeError } from '../../errors';
import type { JsonObject } from '../../json';
import type { Frame, Runner, Runners } from '../frame';
import { loopError, turnLimits } from '../limits';
import { framesFor } from './items';
import { lookup } from './lookup';

/** Where the list of an action such as `parallel` lies: right under its name, or under `do` in the long form. */
export function listPath({ run, at: { place } }: Frame): Path {
  return Array.isArray(valueAt(findYamlFile(run.bot, place.file)?.raw, place.path)) ? [] : ['do'];
}

export async function runScript(frame: Frame, wanted: string, given?: JsonObject): Promise<void> {
  const { bot } = frame.run;
  const script = bot.yaml.script.get(resolveScript(bot, frame.at.context.route, wanted) ?? '');
  if (!script?.data)
    throw new ReparteeError('unknown_script', `There is no reply script "${wanted}" in replies/.`);
  const scripts = [...frame.at.scripts, script.name];
  if (scripts.length > turnLimits.scripts)
    throw loopError('nested reply scripts', turnLimits.scripts, scripts);
  const home = bot.contexts.get(script.name.split('/').slice(0, -1).join('/'));
  const inner = frame
    .with({ scripts, context: home ?? frame.at.context, place: { file: script.file, path: [] } })
    .withLocals(given ? { params: given, ...given } : {});
  await (Array.isArray(script.data) ? inner.runActions(script.data) : inner.runActions(script.data.do, 'do'));
}

const runTogether: Runner<'parallel'> = async (options, frame) => {
  const path = listPath(frame);
  const branches = options.do.map((action, index) => {
    const queue: Reply[] = [];
    return { queue, done: frame.with({ queue }).runAction(action, ...path, index) };
  });
  // All are waited for, so that none is still changing the turn after it has failed.
  await Promise.allSettled(branches.map(({ done }) => done));
  for (const { queue, done } of branches) {
    await done;
    frame.at.queue.push(...queue);
  }
};

export const logicRunners: Runners<keyof typeof logicActions> = {
  set({ values }, frame) {
    const shown = Object.entries(values).map(([name, template]) => {
      const value = frame.value(template);
      frame.setVariable(name, value);
      return `${name} = ${JSON.stringify(value).slice(0, 80)}`;
    });
    frame.note(shown.join(', '));
  },
  if(options, frame) {
    const branch = frame.test(options.test) ? 'then' : 'else';
    frame.note(`${options.test} is ${branch === 'then'}`);
    if (frame.at.step) frame.at.step.branch = branch;
    return frame.runActions(options[branch], branch);
  },
  async each(options, frame) {
    const frames = framesFor(frame, options.in, options.as);
    frame.note(`${frames.length} × ${options.as}`);
    for (const inner of frames) {
      if (options.do.length === 0) inner.spendStep();
      await inner.runActions(options.do, 'do');
    }
  },
  per_channel(options, frame) {
    const { channel } = frame.run.state;
    const branch = options[channel] ? channel : 'otherwise';
    frame.note(options[branch] ? branch : `nothing for ${channel}`);
    return frame.runActions(options[branch] ?? [], branch);
  },
  lookup,
  reply: (options, frame) =>
    runScript(frame, frame.text(options.script), options.with && frame.values(options.with)),
  parallel: runTogether,
  flush: (_, frame) => frame.flush(),
};
