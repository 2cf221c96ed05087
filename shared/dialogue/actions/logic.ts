import type { logicActions } from '../../bot/actions/logic';
import type { OptionsOf } from '../../bot/actions/table';
import { findYamlFile } from '../../bot/bot';
import { valueAt } from '../../bot/path';
import type { Path } from '../../bot/problem';
import { profileKeyOf } from '../../bot/profile-key';
import type { Reply } from '../../bot/reply';
import { resolveScript } from '../../bot/routes';
import { ReparteeError } from '../../errors';
import type { Json, JsonObject } from '../../json';
import { say, wording } from '../forms/words';
import type { Frame, Runner, Runners } from '../frame';
import { loopError, turnLimits } from '../limits';
import { setProfile } from '../profile';
import { actionPlace, orLeave, spotOf, Waiting } from '../waiting';
import { framesOfItems, itemsOf } from './items';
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

export async function repeatFrom(
  frame: Frame,
  options: OptionsOf<'each'>,
  items: Json[],
  first: number,
): Promise<void> {
  for (const [index, inner] of framesOfItems(frame, items, options.as).entries()) {
    if (index < first) continue;
    if (options.do.length === 0) inner.spendStep();
    await orLeave(
      () => inner.runActions(options.do, 'do'),
      () => [{ kind: 'each', spot: spotOf(frame, actionPlace(frame)), items, next: index + 1 }],
    );
  }
}

const runTogether: Runner<'parallel'> = async (options, frame) => {
  const path = listPath(frame);
  const branches = options.do.map((action, index) => {
    const queue: Reply[] = [];
    return { queue, done: frame.with({ queue, cannotWait: 'parallel' }).runAction(action, ...path, index) };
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
      const key = profileKeyOf(name);
      if (key) setProfile(frame.run.state, key, value);
      else frame.setVariable(name, value);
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
  each(options, frame) {
    const items = itemsOf(frame, options.in);
    frame.note(`${items.length} × ${options.as}`);
    return repeatFrom(frame, options, items, 0);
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
  gap(options, frame) {
    if (!options.quiet) say(frame, frame.optionalText(options.say) ?? wording(frame, 'cannot_do'));
    // With nowhere to leave their work, the lists around it are dropped.
    if (options.stop) throw new Waiting();
  },
  flush: (_, frame) => frame.flush(),
};
