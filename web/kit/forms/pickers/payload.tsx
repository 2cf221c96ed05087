import { newForm } from '@repartee/shared/authoring/edit/new-form';
import { appendItem } from '@repartee/shared/authoring/edit/rows';
import type { Bot } from '@repartee/shared/bot/bot';
import { summarizeRow, withLabels } from '@repartee/shared/bot/graph/summary';
import { within } from '@repartee/shared/bot/path';
import { nameSchema } from '@repartee/shared/bot/schema/names';
import { storiesOf } from '@repartee/shared/bot/stories';
import { ChevronDown, ClipboardList, MessageSquare, PenLine, Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { edit, getBot } from '../../bot/store';
import { goToPlace } from '../../nav/places';
import { IconButton } from '../../ui/button';
import type { Binding } from '../binding';
import { TemplateControl } from '../controls/templates';
import { type ControlProps, useForm } from '../form-context';
import { Picker, type PickerItem } from './picker';

/** Every payload that something handles, as it is spelled from the context `here`. */
function handledPayloads(bot: Bot, here: string): Omit<PickerItem, 'pick'>[] {
  const contexts = [...bot.contexts.values()].sort(
    (a, b) => Number(b.route === here) - Number(a.route === here),
  );
  const postbacks = contexts.flatMap(({ route, blocks }) =>
    blocks.flatMap(({ trigger, actions }) =>
      (trigger?.kind === 'postback' ? trigger.keys : []).map((key) => ({
        label: route === here ? key : `${route}/${key}`,
        group: route === here ? `Postbacks in ${here}` : 'In other contexts',
        hint: withLabels(bot, summarizeRow({ actions }).text),
      })),
    ),
  );
  return [
    ...postbacks,
    ...storiesOf(bot).map(({ name, data }) => ({ label: data.intent ?? name, group: 'Stories' })),
  ];
}

interface PayloadPickerProps {
  field: Binding;
  /** The button's title, from which a new action is named. */
  title?: string;
  children: ReactElement;
}

export function PayloadPicker({ field, title = '', children }: PayloadPickerProps): ReactNode {
  const { route, file } = useForm();
  const here = () => route ?? getBot().start;

  function addBlock(action: string, isForm = false) {
    field.set(action, action);
    const bot = getBot();
    const context = bot.contexts.get(here());
    if (!context) return;
    const { changes, place } = appendItem(bot, within(context.place, 'blocks'), {
      when: { postback: action },
      do: isForm ? [newForm(bot, action)] : [],
    });
    edit(`Add a block for ${action}`, () => changes, { coalesce: `${file}#${action}` });
    if (isForm) goToPlace(place);
  }

  function extras(query: string): PickerItem[] {
    const action = (query || title)
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_')
      .replace(/^_|_$/g, '');
    const isKnown = (payload: string) =>
      handledPayloads(getBot(), here()).some(({ label }) => label === payload);
    const offers: PickerItem[] = [];
    if (nameSchema.safeParse(action).success && !isKnown(action) && !/[/:?{]/.test(query)) {
      offers.push(
        {
          label: `New block for "${action}"`,
          hint: `Adds a postback block to ${here()}.`,
          icon: Plus,
          pick: () => addBlock(action),
        },
        {
          label: 'New form',
          hint: 'A click starts it. You write its questions next.',
          icon: ClipboardList,
          pick: () => addBlock(action, true),
        },
      );
    }
    if (query && !isKnown(query))
      offers.push({ label: `Use "${query}"`, icon: PenLine, pick: () => field.set(query) });
    if (!query && field.shape.optional) {
      offers.push({
        label: 'Send the title as text',
        icon: MessageSquare,
        checked: !field.value,
        pick: () => field.set(undefined),
      });
    }
    return offers;
  }

  const items = () =>
    handledPayloads(getBot(), here()).map((payload) => ({
      ...payload,
      checked: payload.label === field.value,
      pick: () => field.set(payload.label),
    }));
  return (
    <Picker label="Find or name an action" {...{ items, extras }}>
      {children}
    </Picker>
  );
}

export function PayloadControl(props: ControlProps): ReactNode {
  const picker = (
    <PayloadPicker field={props.field}>
      <IconButton icon={ChevronDown} size="sm" label="Choose a payload" />
    </PayloadPicker>
  );
  return <TemplateControl {...props} trailing={picker} />;
}
