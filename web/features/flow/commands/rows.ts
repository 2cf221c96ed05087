import { firstFree } from '@repartee/shared/authoring/edit/cards';
import { newForm } from '@repartee/shared/authoring/edit/new-form';
import { deleteAt } from '@repartee/shared/authoring/edit/remove';
import { moveRow, neighbourOf, reorderRow } from '@repartee/shared/authoring/edit/rows';
import type { Card } from '@repartee/shared/bot/graph/cards';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { within } from '@repartee/shared/bot/path';
import type { Place } from '@repartee/shared/bot/problem';
import { hookFields, hookNames } from '@repartee/shared/bot/schema/context';
import { shapeOf } from '@repartee/shared/bot/schema/shape';
import { type TriggerName, triggerKinds } from '@repartee/shared/bot/triggers';
import { getBot } from '../../../kit/bot/store';
import { triggerItems } from '../../../kit/forms/actions/trigger-items';
import type { PickerItem } from '../../../kit/forms/pickers/picker';
import { seedKind } from '../../../kit/forms/seed';
import { focusCanvas, select } from '../selection';
import { offerUndo } from './cards';
import { appendRow, editBot } from './edit-bot';
import { addSequence } from './sequences';

export function nounOf({ kind }: CardRow): string {
  const nouns = {
    block: 'block',
    hook: 'hook',
    timed: 'timed step',
    preconditions: 'preconditions',
    requirement: 'required entity',
    step: 'step',
    answer: 'answer',
    script: 'reply script',
  };
  return nouns[kind];
}

/** Opens a list of actions that a card has at most one of, making it if need be. */
function openList(card: Card, key: string): void {
  const place = within(card.place, key);
  const exists = card.rows.some(({ id }) => id === place.path.join('/'));
  if (!exists)
    editBot(`Add to ${card.name}`, (set) => set.edit(place.file, { op: 'set', path: place.path, value: [] }));
  select(place, { focusForm: true });
}

export function addStep(card: Card, parent: Place): void {
  const name = firstFree('step', (taken) =>
    card.rows.some(({ kind, title }) => kind === 'step' && title === taken),
  );
  appendRow(card, within(parent, 'steps'), { name });
}

/** What can be added to a card. */
export function newRowItems(card: Card): PickerItem[] {
  if (card.kind === 'story') {
    return [
      {
        label: 'Required entity',
        hint: 'Asked for until the person has given it.',
        pick: () => appendRow(card, within(card.place, 'require'), { role: '', ask: [{ say: '' }] }),
      },
      {
        label: 'Step',
        hint: 'A stage of the story, chosen by an intent, an entity or a button.',
        pick: () => addStep(card, card.place),
      },
      {
        label: 'Preconditions',
        hint: 'Run first on every turn, and can end it.',
        pick: () => openList(card, 'preconditions'),
      },
    ];
  }
  const blocks = within(card.place, 'blocks');
  /** A context has one block of each kind that takes no key, so picking such a kind again opens that block. */
  const addBlock = (name: TriggerName) => {
    const twin = card.rows.find(({ trigger }) => trigger === name && !triggerKinds[name].short);
    if (twin) select(twin.place, { focusForm: true });
    else appendRow(card, blocks, { when: seedKind(name, triggerKinds[name]), do: [] });
  };
  return [
    ...triggerItems(addBlock),
    {
      label: 'Wants to fill in a form',
      hint: 'An intent that starts a list of questions.',
      keywords: 'ask a question booking survey',
      group: 'When the visitor…',
      pick: () =>
        appendRow(card, blocks, { when: seedKind('intent', triggerKinds.intent), do: [newForm(getBot())] }),
    },
    {
      label: 'Sequence',
      hint: 'Steps that run at set times after it is started.',
      keywords: 'timed drip follow-up reminder',
      group: 'Time',
      pick: () => addSequence(card),
    },
    ...hookNames.map((hook) => {
      const { label = hook, help } = shapeOf(hookFields[hook]);
      return { label, hint: help, keywords: hook, group: 'Hooks', pick: () => openList(card, hook) };
    }),
  ];
}

/** A sequence goes with its last step, as nothing of it would show. */
function placeToDelete(card: Card, { place, sequence }: CardRow): Place {
  const timed = card.rows.filter(({ kind }) => kind === 'timed');
  const isLast = sequence !== undefined && timed.filter((other) => other.sequence === sequence).length === 1;
  return isLast ? { ...place, path: place.path.slice(0, timed.length === 1 ? -2 : -1) } : place;
}

export function removeRow(card: Card, row: CardRow): void {
  if (
    !editBot(`Delete the ${nounOf(row)}`, (set) => set.apply(deleteAt(set.bot, [placeToDelete(card, row)])))
  )
    return;
  select(card.place, { replace: true });
  focusCanvas();
  offerUndo(`Deleted the ${nounOf(row)}.`);
}

/** Has a row tried before (-1) or after (1) the next one of its kind. */
export function shiftRow(card: Card, row: CardRow, step: -1 | 1): void {
  const neighbour = neighbourOf(card, row, step);
  const isMoved =
    neighbour && editBot(`Reorder ${card.name}`, (set) => set.apply(reorderRow(set.bot, row, neighbour)));
  if (isMoved) select(neighbour.place, { replace: true });
}

export function moveRowTo(from: Card, row: CardRow, to: Card): void {
  const moved = editBot(`Move the ${nounOf(row)} to ${to.name}`, (set) => {
    const { changes, places } = moveRow(set.bot, from, row, to);
    set.apply(changes);
    return places[0] ?? to.place;
  });
  if (moved) select(moved, { replace: true });
}
