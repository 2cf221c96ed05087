import { writeClip } from '@repartee/shared/authoring/edit/clip';
import { copyAction } from '@repartee/shared/authoring/edit/clipboard';
import { actionKinds } from '@repartee/shared/bot/actions/table';
import { cardAt } from '@repartee/shared/bot/graph/cards';
import type { Place } from '@repartee/shared/bot/problem';
import { findKind, type Kind, splitKind } from '@repartee/shared/bot/schema/kinds';
import { Copy } from 'lucide-react';
import { type ReactNode, Suspense, use, useState } from 'react';
import { getBot } from '../../bot/store';
import { MenuItem } from '../../ui/menu';
import { toast, toastError } from '../../ui/toast';
import { type Binding, optionsOf } from '../binding';
import { isButton } from '../controls/button-row';
import { FormEditor, ownFields } from '../controls/lazy-controls';
import { Fields, hasAdvanced } from '../controls/object';
import { AssistantFormContext, type ControlProps, useForm, useProblemsAt } from '../form-context';
import { ItemCard } from '../item-card';
import { ProblemNotes } from '../labelled';

/** The card's title already says what the first field is, and what a list of buttons under it is. */
function obviousKeys({ shape }: Binding, kind: Kind): string[] {
  const shown =
    shape.type === 'object' ? Object.entries(shape.fields).filter(([, { advanced }]) => !advanced) : [];
  return shown
    .filter(([key, member], index) => {
      if (member.type === 'list' && isButton(member.item)) return true;
      return index === 0 && (key === kind.short || key === 'text' || key === 'test');
    })
    .map(([key]) => key);
}

async function copy(place: Place): Promise<void> {
  const bot = getBot();
  await navigator.clipboard.writeText(writeClip(copyAction(bot, cardAt(bot, place), place)));
  toast('Copied. Paste it from any "Add a step" menu.');
}

export function ActionCard({ field }: ControlProps): ReactNode {
  const { file } = useForm();
  const AssistantForm = use(AssistantFormContext);
  const [open, setOpen] = useState(false);
  const parts = splitKind(field.value);
  const kind = parts && findKind(actionKinds, parts.name);
  const problems = useProblemsAt(field.path, () => kind !== undefined);
  if (!parts || !kind) {
    return (
      <ItemCard title={parts?.name ?? 'Unknown action'}>
        <ProblemNotes problems={problems} />
      </ItemCard>
    );
  }
  const options = optionsOf(field, parts.name, kind, parts.value);
  const copyItem = file && (
    <MenuItem icon={Copy} onSelect={() => copy({ file, path: field.path }).catch(toastError)}>
      Copy
    </MenuItem>
  );
  if (parts.name === 'form' || parts.name === 'question') {
    return (
      <ItemCard title={parts.name === 'form' ? 'Form' : 'Question'} menu={copyItem}>
        <FormEditor field={field} />
        <ProblemNotes problems={problems} />
      </ItemCard>
    );
  }
  const OwnFields = parts.name === 'assistant' ? AssistantForm : ownFields[parts.name];
  return (
    <ItemCard
      title={kind.label}
      menu={copyItem}
      more={hasAdvanced(options) ? { open, toggle: () => setOpen(!open) } : undefined}
    >
      {Object.keys(kind.schema.shape).length === 0 && (
        <p className="text-muted text-sm">{kind.description}</p>
      )}
      {OwnFields ? (
        <Suspense fallback={<span aria-busy />}>
          <OwnFields field={options} expanded={open} />
        </Suspense>
      ) : (
        <Fields key={parts.name} field={options} bare={obviousKeys(options, kind)} expanded={open} />
      )}
      <ProblemNotes problems={problems} />
    </ItemCard>
  );
}
