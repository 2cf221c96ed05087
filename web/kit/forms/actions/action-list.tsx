import { readClip } from '@repartee/shared/authoring/edit/clip';
import { pasteItems } from '@repartee/shared/authoring/edit/clipboard';
import { blankQuestion, newForm, withAnotherQuestion } from '@repartee/shared/authoring/edit/new-form';
import { rawAt } from '@repartee/shared/authoring/edit/raw';
import { actionGroups } from '@repartee/shared/bot/actions/define';
import { actionKinds } from '@repartee/shared/bot/actions/table';
import { cardAt } from '@repartee/shared/bot/graph/cards';
import type { Place } from '@repartee/shared/bot/problem';
import type { Kind } from '@repartee/shared/bot/schema/kinds';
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
import { seedKind } from '../seed';
import { Sortable } from '../sortable';

const commonest = ['say', 'buttons', 'form', 'change_to', 'set', 'if'];
const groupOrder = ['reply', 'flow', 'logic', 'knowledge', 'model', 'story', 'request'];

type AddKind = (name: string, kind: Kind) => void;

function actionItems(add: AddKind): PickerItem[] {
  const rank = (name: string, group: string) =>
    commonest.includes(name)
      ? commonest.indexOf(name) - commonest.length
      : groupOrder.indexOf(group) + 1 || Infinity;
  return Object.entries(actionKinds)
    .sort(([a, kindA], [b, kindB]) => rank(a, kindA.group) - rank(b, kindB.group) || 0)
    .map(([name, kind]) => ({
      label: kind.label,
      hint: kind.description,
      keywords: name,
      group: commonest.includes(name) ? 'Most used' : actionGroups[kind.group],
      pick: () => add(name, kind),
    }));
}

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

  /** A question that is added straight after another joins its form. */
  const adding =
    (append: (action: unknown) => void): AddKind =>
    (name, kind) => {
      if (name === 'question') return append({ question: blankQuestion([]) });
      if (name !== 'form') return append(seedKind(name, kind));
      const actions = itemsOf(field);
      const longer = withAnotherQuestion(actions.at(-1));
      if (longer) field.set(actions.with(-1, longer));
      else append(newForm(getBot(), file && starterOf({ file, path })));
    };

  return (
    <LabelledGroup {...{ field, bare, problems }}>
      <Sortable
        list={field}
        className={isNested ? '-mr-1.5 -ml-1 gap-1.5 border-accent-soft border-l-2 pl-1.5' : undefined}
        drawItem={(index) => <Control field={itemOf(field, index, shape.item)} />}
        drawAdd={(add) => (
          <div className="flex w-full flex-col gap-1.5">
            <Picker label="Find an action" items={() => [...actionItems(adding(add)), ...pasteItem]}>
              {isNested ? (
                <AddButton aria-label={`Add action to ${field.label}`}>Add action</AddButton>
              ) : (
                <Button needs="editor" data-add-action variant="dashed" icon={Plus}>
                  Add action
                </Button>
              )}
            </Picker>
            {!isNested && itemsOf(field).length === 0 && <FirstActions add={adding(add)} />}
          </div>
        )}
      />
    </LabelledGroup>
  );
}

const firstActions = { say: 'Say', buttons: 'Buttons', form: 'Ask', change_to: 'Go to' } as const;

/** An empty list offers what most lists start with, at one click. */
function FirstActions({ add }: { add: AddKind }): ReactNode {
  return (
    <div className="flex gap-1.5 *:grow">
      {(Object.keys(firstActions) as (keyof typeof firstActions)[]).map((name) => (
        <Button
          needs="editor"
          key={name}
          size="sm"
          title={actionKinds[name].description}
          onClick={() => add(name, actionKinds[name])}
        >
          {firstActions[name]}
        </Button>
      ))}
    </div>
  );
}
