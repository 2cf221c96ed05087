import type { Bot } from '../../bot/bot';
import type { Story } from '../../bot/stories';
import { ownValue } from '../../json';
import { mergeDates } from '../../nlu/built-ins/dates/merge';
import { hasEntityType, typeOfRole } from '../../nlu/catalog';
import { entityType } from '../../nlu/entity-types';
import type { FoundEntity } from '../../nlu/understanding';
import type { TurnRun } from '../run';
import type { StoredEntity } from '../state';

interface Role {
  role: string;
  /** Undefined when neither the story nor the examples say; such a role takes any type that no other claims. */
  type: string | undefined;
}

function rolesOf(bot: Bot, story: Story): Role[] {
  return story.data.require.map(({ role, type }) => {
    const implied = typeOfRole(bot, role);
    const known = type || (hasEntityType(bot, implied) ? implied : undefined);
    return { role, type: known && entityType(known.split(':')[0] ?? '') };
  });
}

function rolesForType(roles: Role[], entity: FoundEntity): string[] {
  const typed = roles.filter(({ role, type = entityType(role) }) => type === entityType(entity.type));
  return (typed.length > 0 ? typed : roles.filter(({ type }) => type === undefined)).map(({ role }) => role);
}

/** Whether the message holds a value of the type of the role that the story asked for. */
export function answersQuestion({ bot, state, understanding }: TurnRun, story: Story): boolean {
  const asked = state.story?.asked;
  const roles = rolesOf(bot, story);
  return (understanding?.entities ?? []).some(
    (entity) => asked && (entity.role === asked || rolesForType(roles, entity).includes(asked)),
  );
}

/** "Paris" alone says nothing of its role, whatever the tagger guessed. */
function isBare({ message, event }: TurnRun, { start, end }: FoundEntity): boolean {
  const text = message.text ?? '';
  return !event.nlu && !/[\p{L}\p{N}]/u.test(text.slice(0, start) + text.slice(end));
}

function roleFor(run: TurnRun, story: Story, entity: FoundEntity, filled: ReadonlySet<string>): string {
  const { state } = run;
  const roles = rolesOf(run.bot, story);
  const candidates = rolesForType(roles, entity);
  const asked = state.story?.asked;
  const fillsAsked = asked != null && candidates.includes(asked) && !filled.has(asked);
  if (fillsAsked && isBare(run, entity)) return asked;
  if (entity.role !== entity.type) return entity.role;
  if (fillsAsked) return asked;
  const open = candidates.filter((role) => !filled.has(role));
  const missing = open.find((role) => !ownValue(state.entities, role));
  // With nothing missing, a value corrects the only role it can be for, and a date refines the latest.
  const corrected =
    candidates.length === 1 || entityType(entity.type) === 'datetime' ? open.at(-1) : undefined;
  return missing ?? corrected ?? entity.role;
}

function store({ state, now, bot }: TurnRun, entity: FoundEntity): void {
  const stored = ownValue(state.entities, entity.role);
  const areDates = stored && [stored, entity].every(({ type }) => entityType(type) === 'datetime');
  const merged = areDates
    ? mergeDates({ ...stored, start: 0, end: 0 }, entity, { now, timeZone: bot.settings.time_zone })
    : entity;
  // Offsets mean nothing once their message is gone.
  const { start: _start, end: _end, ...kept } = { ...merged, role: entity.role };
  state.entities = { ...state.entities, [entity.role]: kept as StoredEntity };
}

/** Keeps the message's entities by role, once. In a story, values with no role fill the roles that it needs. */
export function storeEntities(run: TurnRun, story?: Story): FoundEntity[] {
  const found = run.understanding?.entities ?? [];
  if (run.entitiesSettled && !story) return found;
  const filled = new Set(
    found.filter((entity) => entity.role !== entity.type && !isBare(run, entity)).map(({ role }) => role),
  );
  const placed = found.map((entity) => {
    const role = story ? roleFor(run, story, entity, filled) : entity.role;
    filled.add(role);
    return { ...entity, role };
  });
  // A block that went on with `continue` has stored them under their own roles; merging a date twice would move it twice.
  for (const [index, entity] of placed.entries()) {
    if (!run.entitiesSettled || entity.role !== found[index]?.role) store(run, entity);
  }
  run.entitiesSettled = true;
  return placed;
}
