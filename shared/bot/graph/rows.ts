import { describeDuration, readDuration } from '../../text/duration';
import type { NamedFile } from '../bot';
import { blocksInTriedOrder, type Context } from '../contexts';
import type { FileData } from '../file-kinds';
import { valueAt, within } from '../path';
import type { Place } from '../problem';
import { type HookName, hookFields, hookNames } from '../schema/context';
import type { RawAction } from '../schema/fields';
import { shapeOf } from '../schema/shape';
import type { Step, Story } from '../stories';
import { type TriggerName, triggerKinds } from '../triggers';

/** One list of actions on a card, with what sets it off. */
export interface CardRow {
  /** Unique within its file. */
  id: string;
  kind: 'block' | 'hook' | 'timed' | 'preconditions' | 'requirement' | 'step' | 'answer' | 'script';
  trigger?: TriggerName;
  /** The topics that a block waits for. */
  during?: string[];
  /** The sequence that a timed step belongs to. */
  sequence?: string;
  /** What sort of row it is: `Keyword`. */
  label: string;
  /** What tells it from other rows of its sort, such as `help, support`. */
  title: string;
  /** How far a step is nested. */
  depth: number;
  place: Place;
  /** Where `actions` is written. */
  list: Place;
  actions: RawAction[];
}

type RowParts = Pick<CardRow, 'kind' | 'label' | 'place' | 'actions'> & Partial<CardRow>;

function row(parts: RowParts): CardRow {
  return { id: parts.place.path.join('/') || 'do', title: '', depth: 0, list: parts.place, ...parts };
}

const earlyHooks: HookName[] = ['on_enter', 'on_delegate', 'before_blocks'];

export function hookLabel(hook: HookName): string {
  return shapeOf(hookFields[hook]).label ?? hook;
}

/** Hooks and blocks in the order in which they run, then the steps of sequences. */
export function rowsOfContext(context: Context): CardRow[] {
  const hookRows = (hooks: HookName[]) =>
    hooks.flatMap((hook) => {
      const actions = context.data[hook];
      const place = within(context.place, hook);
      return actions ? [row({ kind: 'hook', label: hookLabel(hook), place, actions })] : [];
    });
  const blockRows = blocksInTriedOrder(context).map(({ trigger, during, place, actions }) =>
    row({
      kind: 'block',
      ...(during.length > 0 && { during }),
      trigger: trigger?.kind,
      label: trigger ? triggerKinds[trigger.kind].label : 'Block',
      title: trigger?.keys.join(', ') ?? '',
      place,
      list: within(place, 'do'),
      actions,
    }),
  );
  const lateHooks = hookNames.filter((hook) => !earlyHooks.includes(hook));
  return [...hookRows(earlyHooks), ...blockRows, ...hookRows(lateHooks), ...timedRows(context)];
}

function timedRows({ data, place }: Context): CardRow[] {
  const secondsOf = ({ after }: { after: unknown }) => readDuration(after) ?? Number.MAX_VALUE;
  return Object.entries(data.sequences ?? {}).flatMap(([sequence, steps]) =>
    [...steps.entries()]
      .sort(([, a], [, b]) => secondsOf(a) - secondsOf(b))
      .map(([index, { after, do: actions }]) =>
        row({
          kind: 'timed',
          sequence,
          label: 'Sequence',
          title: `${sequence}, after ${typeof after === 'number' ? describeDuration(after) : after}`,
          place: within(place, 'sequences', sequence, index),
          list: within(place, 'sequences', sequence, index, 'do'),
          actions,
        }),
      ),
  );
}

function depthOf(step: Step): number {
  return step.parent ? depthOf(step.parent) + 1 : 0;
}

export function rowsOfStory({ data, place, steps }: Story, raw: unknown): CardRow[] {
  const first = row({
    kind: 'preconditions',
    label: 'First',
    place: within(place, 'preconditions'),
    actions: data.preconditions,
  });
  return [
    ...(valueAt(raw, ['preconditions']) ? [first] : []),
    ...data.require.map(({ role, ask }, index) =>
      row({
        kind: 'requirement',
        label: 'Needs',
        title: role,
        place: within(place, 'require', index),
        list: within(place, 'require', index, 'ask'),
        actions: ask,
      }),
    ),
    ...steps.map((step) =>
      row({
        kind: 'step',
        label: 'Step',
        title: step.data.name,
        depth: depthOf(step),
        place: step.place,
        list: within(step.place, 'do'),
        actions: step.data.do,
      }),
    ),
    row({ kind: 'answer', label: 'Answer', place: within(place, 'do'), actions: data.do }),
  ];
}

export function rowsOfScript({ file, data = [] }: NamedFile<FileData<'script'>>): CardRow[] {
  const [path, actions] = Array.isArray(data) ? [[], data] : [['do'], data.do];
  return [row({ kind: 'script', label: 'Sends', place: { file, path }, actions })];
}
