import { readAction } from './actions/table';
import type { Bot, NamedFile } from './bot';
import type { FileData } from './file-kinds';
import { resolveScript } from './routes';
import { blockSchema } from './schema/context';
import type { RawAction } from './schema/fields';
import { shapeOf } from './schema/shape';
import { walk } from './walk';

export type Script = NamedFile<FileData<'script'>>;

export function scriptActions({ data = [] }: Script): RawAction[] {
  return Array.isArray(data) ? data : data.do;
}

/** What the canvas calls a reply script: its `title`, or else its name. */
export function scriptTitle({ data, name }: Script): string {
  return (!Array.isArray(data) && data?.title) || name;
}

/** The reply scripts that these actions run, directly or through one another. Those behind a button do not count. */
export function scriptsRunBy(bot: Bot, route: string, actions: readonly RawAction[]): Script[] {
  const found = new Set<Script>();
  const search = (from: string, list: readonly RawAction[]): void => {
    for (const { shape, value } of walk(shapeOf(blockSchema), { do: list })) {
      const action = shape.widget === 'action' ? readAction(value) : undefined;
      const name = action?.kind === 'reply' ? resolveScript(bot, from, action.options.script) : undefined;
      const script = bot.yaml.script.get(name ?? '');
      if (!script || found.has(script)) continue;
      found.add(script);
      search(script.name.split('/').slice(0, -1).join('/') || from, scriptActions(script));
    }
  };
  search(route, actions);
  return [...found];
}
