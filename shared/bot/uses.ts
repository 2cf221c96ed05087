import { cachedBy } from '../cache';
import { type Action, readAction } from './actions/table';
import type { Bot, NamedFile } from './bot';
import { classifyFile, fileKindNames } from './file-kinds';
import type { Path, Place } from './problem';
import { enclosingActions, type Visit } from './walk';

/** A field of a bot's file that has a widget: a template, a reference, an action and so on. */
export interface Use extends Visit {
  place: Place;
  /** The context that it is written in. Undefined in stories and settings, which count as the start context. */
  route: string | undefined;
  /** The name of the innermost action that holds it. */
  action: string | undefined;
}

function routeAt({ file, name }: NamedFile<unknown>, path: Path): string | undefined {
  const kind = classifyFile(file)?.kind;
  if (kind === 'script') return name.split('/').slice(0, -1).join('/') || undefined;
  if (kind !== 'context') return undefined;
  let route = name;
  for (let depth = 0; path[depth] === 'contexts'; depth += 2) route += `/${path[depth + 1]}`;
  return route;
}

export const usesOfFile = cachedBy((source: NamedFile<unknown>): Use[] =>
  source.fields.map((visit) => ({
    ...visit,
    place: { file: source.file, path: visit.path },
    route: routeAt(source, visit.path),
    action: enclosingActions(visit)[0]?.name,
  })),
);

export function yamlFilesOf(bot: Bot): NamedFile<unknown>[] {
  return fileKindNames.flatMap((kind) => [...bot.yaml[kind].values()]);
}

export const usesOf = cachedBy((bot: Bot): Use[] => yamlFilesOf(bot).flatMap(usesOfFile));

/** Whether a text is only known once it has been rendered. */
export function isTemplated(text: string): boolean {
  return /\{[{%]/.test(text);
}

export function actionAt({ shape, value }: Use): Action | undefined {
  return shape.widget === 'action' ? readAction(value) : undefined;
}
