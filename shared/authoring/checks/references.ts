import type { Bot } from '../../bot/bot';
import { namesIntent } from '../../bot/graph/targets';
import { within } from '../../bot/path';
import { parseChoice, parsePayload } from '../../bot/payload';
import type { Fix, Problem } from '../../bot/problem';
import { findContext } from '../../bot/routes';
import type { ReferenceKind } from '../../bot/schema/fields';
import { nameSchema } from '../../bot/schema/names';
import { didYouMean, nearest } from '../../bot/suggest';
import { isTemplated, type Use, usesOf } from '../../bot/uses';
import { references } from '../references';
import { fixOf, type OperatorSetup, problemAt, replacement } from './finding';

export function checkReferences(bot: Bot, { indexes = [] }: OperatorSetup): Problem[] {
  const names = new Map<ReferenceKind, Set<string>>([
    ['index', new Set([...references.index.names(bot), ...indexes])],
  ]);
  const namesOf = (kind: ReferenceKind): Set<string> => {
    const known = names.get(kind) ?? new Set(references[kind].names(bot));
    names.set(kind, known);
    return known;
  };
  return usesOf(bot).flatMap((use) => {
    const { shape, value } = use;
    if (typeof value !== 'string') return [];
    if (shape.widget === 'payload') return namesIntent(bot, use) ? [] : checkPayload(bot, use, value);
    if (!shape.refers || shape.type !== 'text' || isTemplated(value)) return [];

    const { noun, exists, severity, remedy } = references[shape.refers];
    if (exists ? exists(bot, value, use) : namesOf(shape.refers).has(value)) return [];
    if (shape.refers === 'route' && leadsIntoUnreadFile(bot, use, value)) return [];
    const known = [...namesOf(shape.refers)];
    const spellings = [...known, ...known.map((name) => name.slice(name.lastIndexOf('/') + 1))];
    const others = spellings.filter((name) => name !== value);
    const elsewhere = known.find((name) => name.endsWith(`/${value}`));
    const meant = value.trim() === '' ? undefined : nearest(elsewhere ?? value, others);
    const help = meant === undefined ? ` ${remedy}` : ` Did you mean "${meant}"?`;
    const wanted = shape.refers === 'route' ? (use.action === 'ask' ? 'question' : 'context') : noun;
    const message =
      value.trim() === '' ? `No ${wanted} is chosen yet.` : `Unknown ${noun} "${value}".${help}`;
    // A bare name is offered only if it would lead somewhere from here.
    const working =
      meant &&
      [meant, ...known.filter((name) => name.endsWith(`/${meant}`))].find(
        (name) => exists?.(bot, name, use) ?? true,
      );
    const fix = working
      ? replacement(use.place, working)
      : shape.refers === 'route'
        ? newContext(bot, use, value)
        : undefined;
    return [problemAt(bot, use.place, severity, `unknown_${shape.refers}`, message, fix)];
  });
}

/** A question is made inside the context that asks it, and any other context at the top level. */
function newContext(bot: Bot, { action, route }: Use, name: string): Fix | undefined {
  if (!nameSchema.safeParse(name).success) return undefined;
  const asker = action === 'ask' ? bot.contexts.get(route ?? bot.start) : undefined;
  const { file, path } = asker
    ? within((asker.parent ?? asker).place, 'contexts', name)
    : { file: `contexts/${name}.yaml`, path: [] };
  return fixOf(`Create ${name}`, file, { op: 'set', path: [...path, 'blocks'], value: [] });
}

/** A broken file may well hold the sub-context meant, and has its own problem already. */
function leadsIntoUnreadFile(bot: Bot, use: Use, route: string): boolean {
  const top = (route.startsWith('.') ? (use.route ?? '') : route).split('/').find(Boolean);
  const source = top === undefined ? undefined : bot.yaml.context.get(top);
  return source !== undefined && source.data === undefined;
}

function checkPayload(bot: Bot, use: Use, payload: string): Problem[] {
  const route = parseChoice(payload) ? undefined : parsePayload(payload).route;
  if (route === undefined || isTemplated(route) || findContext(bot, route)) return [];
  if (leadsIntoUnreadFile(bot, use, route)) return [];
  const help = didYouMean(route, bot.contexts.keys()) || ' A payload is spelled context/action.';
  return [
    problemAt(
      bot,
      use.place,
      'error',
      'unknown_route',
      `This button leads to an unknown route "${route}".${help}`,
    ),
  ];
}
