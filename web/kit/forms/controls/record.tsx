import { firstFree } from '@repartee/shared/authoring/edit/cards';
import { variablesOf } from '@repartee/shared/authoring/names/variables';
import type { Shape } from '@repartee/shared/bot/schema/shape';
import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { safeParse } from 'zod';
import { useBot } from '../../bot/store';
import { IconButton } from '../../ui/button';
import { cn } from '../../ui/cn';
import { Combobox } from '../../ui/combobox';
import { AddButton } from '../add-button';
import { type Binding, memberOf, recordOf } from '../binding';
import { Control, type ControlProps, useProblemsAt } from '../form-context';
import { LabelledGroup } from '../labelled';
import { seedOf } from '../seed';
import { useItemFocus } from '../sortable';

export function RecordControl({ field, bare }: ControlProps): ReactNode {
  const { shape } = field;
  const record = recordOf(field);
  const keys = Object.keys(record);
  const problems = useProblemsAt(field.path, (key) => Object.hasOwn(record, key));
  const { holder, focusItem } = useItemFocus<HTMLDivElement>();
  if (shape.type !== 'record') return null;
  const { item } = shape;
  // An action's only variable goes with the action, so its row can offer to add one in place of removing it.
  const isLone = keys.length === 1 && field.action !== undefined && bare && shape.default !== undefined;

  function add() {
    const key = firstFree('name', (name) => keys.includes(name));
    field.set({ ...record, [key]: seedOf(item) });
    focusItem(keys.length);
  }

  return (
    <LabelledGroup {...{ field, bare, problems }}>
      <div ref={holder} className="flex flex-col gap-1.5">
        <ul data-items className="flex flex-col gap-1.5 empty:hidden">
          {keys.map((key, index) => (
            // By place, since the name is being typed and the row must keep the focus.
            <Entry key={index} map={field} name={key} item={item} onAdd={isLone ? add : undefined} />
          ))}
        </ul>
        {!isLone && (
          <AddButton aria-label={`Add to ${field.label}`} onClick={add}>
            Add
          </AddButton>
        )}
      </div>
    </LabelledGroup>
  );
}

function keyFault(map: Binding, name: string, next: string): string | undefined {
  if (next === '') return 'A name cannot be empty.';
  if (next !== name && Object.hasOwn(recordOf(map), next)) return `"${next}" is already here.`;
  const issue = safeParse(map.shape.schema, { [next]: null }).error?.issues.find(
    ({ code }) => code === 'invalid_key',
  );
  return issue?.code === 'invalid_key' ? issue.issues[0]?.message : undefined;
}

interface EntryProps {
  map: Binding;
  name: string;
  item: Shape;
  onAdd?(): void;
}

function Entry({ map, name, item, onAdd }: EntryProps): ReactNode {
  const bot = useBot();
  const [draft, setDraft] = useState<string>();
  const member = { ...memberOf(map, name, item), label: `Value of ${name}` };
  const fault = draft === undefined ? undefined : keyFault(map, name, draft);
  const isCard = item.type === 'object';
  const isTall = isCard || (typeof member.value === 'object' && member.value !== null);

  function rename(next: string) {
    const entries = Object.entries(recordOf(map)).map(([key, value]) => [key === name ? next : key, value]);
    map.set(Object.fromEntries(entries), `${map.path.join('/')} keys`);
  }

  function type(text: string) {
    // A key in digits sorts first, which would move the row from under the cursor.
    const isHeld = keyFault(map, name, text) !== undefined || /^\d+$/.test(text);
    setDraft(isHeld ? text : undefined);
    if (!isHeld) rename(text);
  }

  function leave() {
    if (draft !== undefined && !fault) rename(draft);
    setDraft(undefined);
  }

  return (
    <li
      className={cn(
        'grid grid-cols-[fit-content(42%)_auto_minmax(0,1fr)_auto] items-start gap-x-1.5 gap-y-1',
        isCard && 'gap-y-2.5 rounded-xl border p-3',
      )}
    >
      <Combobox
        aria-label="Name"
        aria-invalid={fault !== undefined}
        value={draft ?? name}
        options={map.shape.widget === 'variable' ? variablesOf(bot).filter((other) => other !== name) : []}
        className="[&>.lucide]:hidden"
        inputClassName="field-sizing-content min-w-14 pr-2.5"
        onChange={type}
        onBlur={leave}
      />
      <span aria-hidden className={cn('text-muted leading-8', isCard && 'invisible')}>
        =
      </span>
      <div
        className={cn(
          'min-w-0',
          isTall && 'col-span-4 row-start-2',
          isTall && !isCard && 'border-l-2 pl-2.5',
        )}
      >
        <Control field={member} bare />
      </div>
      <IconButton
        needs="editor"
        icon={onAdd ? Plus : X}
        size="sm"
        label={onAdd ? `Add to ${map.label}` : `Remove ${name}`}
        className="-mx-1 col-start-4 row-start-1 mt-1"
        onClick={onAdd ?? (() => member.set(undefined))}
      />
      {fault && <p className="col-span-4 text-bad text-sm">Not saved. {fault}</p>}
    </li>
  );
}
