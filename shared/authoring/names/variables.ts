import { actionKinds, readAction } from '../../bot/actions/table';
import { type Bot, type NamedFile, settingsFile } from '../../bot/bot';
import { valueAt, within } from '../../bot/path';
import type { Place } from '../../bot/problem';
import { profileKeyOf } from '../../bot/profile-key';
import { longForm, spell, splitKind } from '../../bot/schema/kinds';
import { shapeOf } from '../../bot/schema/shape';
import { type Use, usesOfFile, yamlFilesOf } from '../../bot/uses';
import { withoutVars } from '../../bot/variable-name';
import { childShape } from '../../bot/walk';
import type { YamlEdit } from '../../bot/yaml/edit';
import { cachedBy } from '../../cache';
import { isRecord } from '../../json';
import { codeOfFile, keysRead } from '../template-code';
import { isInTest } from './mention';

/** A place that gives a variable its value. */
export interface Setter {
  name: string;
  place: Place;
  /** Absent where the name is in a script, or is also a field that a model is asked for. */
  rename?(name: string): YamlEdit;
}

function keySetters(values: object, holder: Place): Setter[] {
  const keys = Object.keys(values).filter((key) => !profileKeyOf(key));
  return keys.map((key) => {
    const place = within(holder, key);
    return {
      name: withoutVars(key),
      place,
      rename: (name) => ({ op: 'rename', path: place.path, key: name }),
    };
  });
}

/** The variables that an action sets without naming them: a default `into`, and the fields that `extract` finds. */
function impliedSetters({ value, place }: Use): Setter[] {
  const action = readAction(value);
  if (!action) return [];
  const kind = actionKinds[action.kind];
  const given = longForm(kind, splitKind(value)?.value);
  if (!isRecord(given) || given.into !== undefined) return [];
  if (action.kind === 'extract') {
    const fields = valueAt(action.options.schema, ['properties']);
    return Object.keys(isRecord(fields) ? fields : {}).map((name) => ({ name, place }));
  }
  const name = childShape(shapeOf(kind.schema), 'into')?.default;
  const rename = (into: string): YamlEdit => ({
    op: 'set',
    path: place.path,
    value: spell(action.kind, kind, { ...given, into }),
  });
  return typeof name === 'string' ? [{ name, place, rename }] : [];
}

const settersOfFile = cachedBy((source: NamedFile<unknown>): Setter[] => [
  ...usesOfFile(source).flatMap((use): Setter[] => {
    const { shape, value, place } = use;
    if (shape.widget === 'action') return impliedSetters(use);
    if (shape.widget !== 'variable') return [];
    if (isRecord(value)) return keySetters(value, place);
    const rename = (name: string): YamlEdit => ({ op: 'set', path: place.path, value: name });
    return typeof value === 'string' ? [{ name: withoutVars(value), place, rename }] : [];
  }),
  ...codeOfFile(source).flatMap((code) =>
    (code.language === 'script' ? keysRead(code, 'vars') : [])
      .filter(({ end }) => /^(["']\])?\s*(\?\?|\|\||[-+*/])?=(?!=)/.test(code.text.slice(end)))
      .map(({ name }) => ({ name, place: code.place })),
  ),
]);

export const settersOf = cachedBy((bot: Bot): Setter[] => [
  ...keySetters(bot.settings.vars, { file: settingsFile(bot), path: ['vars'] }),
  ...yamlFilesOf(bot).flatMap(settersOfFile),
]);

/** The variables that the bot starts with, or that some action sets. */
export const variablesOf = cachedBy((bot: Bot): string[] => {
  const names = settersOf(bot).flatMap(({ name, place }) => (name && !isInTest(place) ? [name] : []));
  return [...new Set(names)].sort();
});
