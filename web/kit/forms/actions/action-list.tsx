import { readClip } from '@repartee/shared/authoring/edit/clip';
import { pasteItems } from '@repartee/shared/authoring/edit/clipboard';
import { rawAt } from '@repartee/shared/authoring/edit/raw';
import { joinStep, stepFor } from '@repartee/shared/authoring/edit/steps';
import { actionKinds } from '@repartee/shared/bot/actions/table';
import { cardAt } from '@repartee/shared/bot/graph/cards';
import type { Place } from '@repartee/shared/bot/problem';
import type { RawAction } from '@repartee/shared/bot/schema/fields';
import { readTrigger } from '@repartee/shared/bot/triggers';
import { ReparteeError } from '@repartee/shared/errors';
import { ClipboardPaste, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { edit, getBot } from '../../bot/store';
import { Button } from '../../ui/button';
import { toastError } from '../../ui/toast';
import { AddButton } from '../add-button';
import { itemOf, itemsOf } from '../binding';
import { Control, type ControlProps, useForm, useProblemsAt } from '../form-context';
import { LabelledGroup } from '../labelled';
import { Picker, type PickerItem } from '../pickers/picker';
import { Sortable } from '../sortable';
import { newStep, stepItems } from './step-presets';

type AddStep = (step: RawAction) => void;

async function paste(list: Place): Promise<void> {
  const clip = readClip(await navigator.clipboard.readText());
  if (clip?.repartee !== 'rows' || clip.key !== 'actions') {
    throw new ReparteeError('bad_paste', 'The clipboard holds no action. Copy one from its menu first.');
  }
  const bot = getBot();
  edit('Paste', () => pasteItems(bot, cardAt(bot, list), list, clip).changes);
}

/** The intent, keyword or payload of the block that a list is in. */
function starterOf({ file, path }: Place): string | undefined {
  const block = path.slice(0, path.lastIndexOf('blocks') + 2);
  return readTrigger(rawAt(getBot(), { file, path: [...block, 'when'] }))?.keys[0];
}

export function ActionsControl({ field, bare }: ControlProps): ReactNode {
  const { file } = useForm();
  const { shape, path } = field;
  const problems = useProblemsAt(path, (key) => typeof key === 'number');
  if (shape.type !== 'list') return null;
  const isNested = field.action !== undefined;
  const pasteItem: PickerItem[] = file
    ? [
        {
          label: 'Paste',
          group: 'Clipboard',
          icon: ClipboardPaste,
          pick: () => paste({ file, path }).catch(toastError),
        },
      ]
    : [];

  const starter = () => file && starterOf({ file, path });
  const adding = (append: AddStep) => (step: RawAction) => {
    const joined = joinStep(itemsOf(field), step);
    if (joined) field.set(joined);
    else append(file ? stepFor(getBot(), { file, path: [...path, itemsOf(field).length] }, step) : step);
  };

  return (
    <LabelledGroup {...{ field, bare, problems }}>
      <Sortable
        list={field}
        className={isNested ? '-mr-1.5 -ml-1 gap-1.5 border-accent-soft border-l-2 pl-1.5' : undefined}
        drawItem={(index) => <Control field={itemOf(field, index, shape.item)} />}
        drawAdd={(add) => (
          <div className="flex w-full flex-col gap-1.5">
            <Picker label="Find a step" items={() => [...stepItems(adding(add), starter()), ...pasteItem]}>
              {isNested ? (
                <AddButton aria-label={`Add a step to ${field.label}`}>Add a step</AddButton>
              ) : (
                <Button needs="editor" data-add-action variant="dashed" icon={Plus}>
                  Add a step
                </Button>
              )}
            </Picker>
            {!isNested && itemsOf(field).length === 0 && <FirstActions add={add} starter={starter()} />}
          </div>
        )}
      />
    </LabelledGroup>
  );
}

const firstActions = { say: 'Message', buttons: 'Buttons', form: 'Form', change_to: 'Go to' } as const;

/** An empty list offers what most lists start with, at one click. */
function FirstActions({ add, starter }: { add: AddStep; starter: string | undefined }): ReactNode {
  return (
    <div className="flex gap-1.5 *:grow">
      {(Object.keys(firstActions) as (keyof typeof firstActions)[]).map((name) => (
        <Button
          needs="editor"
          key={name}
          size="sm"
          title={actionKinds[name].description}
          onClick={() => add(newStep(name, starter))}
        >
          {firstActions[name]}
        </Button>
      ))}
    </div>
  );
}
