import { type Bot, findYamlFile, settingsFile } from '../../bot/bot';
import { valueAt, within } from '../../bot/path';
import type { Fix, Place, Problem } from '../../bot/problem';
import { usesOf } from '../../bot/uses';
import { hasWelcome } from '../../bot/welcome';
import { oneLine } from '../../text/wording';
import { textsIn } from '../template-code';
import { fixOf, problemAt, replacement } from './finding';
import { moveToWelcome } from './start';

const TAGS = /\{\{\s*[a-z_].*?\}\}|\{%.*?%\}/gis;
const ONE_NAME = /^\s*\{\{\s*(?:vars\.)?([\p{L}\p{N}_]+)\s*\}\}\s*$/u;

/** The parts of the format that look like any other text, and are taken as they stand. */
function plainParts(bot: Bot): Place[] {
  const file = settingsFile(bot);
  return [
    ...['name', 'vars', 'widget', 'menu'].map((key) => ({ file, path: [key] })),
    ...[...bot.yaml.index.values()].map((index) => ({ file: index.file, path: ['answer', 'not_found'] })),
    ...[...bot.contexts.values()].flatMap(({ blocks }) => blocks.map(({ place }) => within(place, 'when'))),
  ];
}

function fixFor(bot: Bot, place: Place, text: string): Fix {
  const { file, path } = place;
  if (path.join('.') === 'widget.greeting' && !hasWelcome(bot))
    return moveToWelcome(bot, place, [{ say: text }]);
  const value = oneLine(text.replace(TAGS, '')).replace(/ ([,.!?])/g, '$1');
  if (value) return fixOf('Remove the template', file, { op: 'set', path, value });
  // A block or a button is of no use without its words.
  const own = path.lastIndexOf(path.includes('when') ? 'when' : 'title');
  const isItem = typeof path[own - 1] === 'number';
  return fixOf('Remove it', file, { op: 'delete', path: isItem ? path.slice(0, own) : path });
}

/** Templates in places where the braces would be shown, stored or matched as they are. */
export function checkUnrendered(bot: Bot): Problem[] {
  const report = (place: Place, message: string, fix?: Fix) =>
    problemAt(bot, place, 'warning', 'unrendered_template', message, fix);
  const texts = plainParts(bot).flatMap(({ file, path }) =>
    textsIn(valueAt(findYamlFile(bot, file)?.raw, path), path).flatMap(({ text, path: at }) => {
      const [tag] = text.match(TAGS) ?? [];
      const place = { file, path: at };
      return tag
        ? report(place, `Nothing is filled in here, so ${tag} stays as it is.`, fixFor(bot, place, text))
        : [];
    }),
  );
  const names = usesOf(bot).flatMap(({ shape, value, place }) => {
    const name = shape.widget === 'variable' && typeof value === 'string' && ONE_NAME.exec(value)?.[1];
    return name
      ? report(place, "A variable's name is written without braces.", replacement(place, name))
      : [];
  });
  return [...texts, ...names];
}
