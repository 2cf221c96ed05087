import { findLabel } from '../bot/labels';
import { isRecord, type JsonObject } from '../json';
import { renderText, type ScopeOptions } from '../templates/text';
import { askingOf } from './forms/state';
import { memoryScope } from './memory-scope';
import type { TurnRun } from './run';
import type { scopeNames } from './scope-names';
import { cellsOfRows } from './tables/known-cells';
import { columnSpelling } from './tables/rows';
import { scheduledByTag } from './time/schedule';

export type Scope = Record<string, unknown>;

/** Each role's value: what the dialog holds, with this message's on top. */
function entityValues({ state, understanding, entitiesSettled }: TurnRun): JsonObject {
  const fresh = entitiesSettled ? [] : (understanding?.entities ?? []);
  return Object.fromEntries(
    [...Object.values(state.entities), ...fresh].map(({ role, value }) => [role, value]),
  );
}

export function formatOptions(
  run: TurnRun,
  locals: JsonObject = {},
): ScopeOptions & { locale: string; timeZone: string } {
  const { time_zone: timeZone, numbers_in_text } = run.bot.settings;
  const cells = numbers_in_text ? cellsOfRows(run.bot, locals, run.state.vars) : undefined;
  return { locale: run.locale, timeZone, respell: columnSpelling(run.bot), cells };
}

/** The names that templates and tests can read. `locals` are a block's captures and a loop's variables. */
export function scopeOf(run: TurnRun, locals: JsonObject): Scope {
  const { state, message, understanding } = run;
  const { memory, recall, past_conversations } = memoryScope(run);
  const values = {
    text: message.text ?? null,
    payload: (message.click ?? message.typedClick)?.payload ?? null,
    params: state.params,
    vars: state.vars,
    user: state.user,
    history: state.history,
    memory,
    recall,
    past_conversations,
    intent: understanding?.intent ?? null,
    confidence: understanding?.confidence ?? null,
    entities: entityValues(run),
    channel: state.channel,
    locale: run.locale,
    now: run.now.toISOString(),
    first_turn: state.lastActiveAt === null,
    // Absent with no form open, so that it hides no variable of that name from a released bot's prompts.
    ...(state.forms.length > 0 && { asking: askingOf(state) }),
    ...(state.topics && {
      topics: Object.fromEntries(state.topics.map(({ name, values }) => [name, values])),
    }),
    scheduled: scheduledByTag(state),
    sequences: Object.values(state.sequences).map(({ name }) => name),
    ...locals,
  } satisfies Record<Exclude<(typeof scopeNames)[number], 'label' | 'asking' | 'topics'>, unknown>;
  const label = (name: unknown, named: unknown): string => {
    const variants = findLabel(run.bot, String(name), run.locale, state.channel);
    const variant = variants[variants.length > 1 ? Math.floor(run.ports.random() * variants.length) : 0];
    // A missing label shows its name as it stands: the name may have come from the visitor.
    if (variant === undefined) return String(name);
    return renderText(variant, { ...values, ...(isRecord(named) ? named : {}) }, formatOptions(run));
  };
  return { label, ...values };
}
