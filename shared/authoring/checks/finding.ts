import { type Bot, findYamlFile } from '../../bot/bot';
import type { Fix, Place, Problem } from '../../bot/problem';
import type { YamlEdit } from '../../bot/yaml/edit';
import type { FileEdit } from '../edit/change-set';

/** What the operator has set up outside the bot's files. A list that is not known is not checked against. */
export interface OperatorSetup {
  secrets?: readonly string[];
  mcpServers?: readonly string[];
  /** The indexes on disk. One that has documents and no index.yaml is in none of the bot's files. */
  indexes?: readonly string[];
  /** The paths of the files in media/. */
  media?: readonly string[];
}

export type Check = (bot: Bot, setup: OperatorSetup) => Problem[];

/** A problem at a place in one of the bot's YAML files. */
export function problemAt(
  bot: Bot,
  place: Place,
  severity: Problem['severity'],
  code: string,
  message: string,
  fix?: Fix,
): Problem {
  const line = findYamlFile(bot, place.file)?.lineOf(place.path) ?? 1;
  return { severity, code, file: place.file, line, message, path: place.path, ...(fix && { fix }) };
}

export function fixOf(label: string, file: string, edit: YamlEdit, ...also: FileEdit[]): Fix {
  return { label, file, edit, ...(also.length > 0 && { also }) };
}

export function replacement({ file, path }: Place, name: string, value: unknown = name): Fix {
  return fixOf(`Use ${name}`, file, { op: 'set', path, value });
}
