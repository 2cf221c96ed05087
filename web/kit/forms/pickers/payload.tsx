import { ChangeSet } from '@repartee/shared/authoring/edit/change-set';
import { newForm } from '@repartee/shared/authoring/edit/new-form';
import { appendItem } from '@repartee/shared/authoring/edit/rows';
import { addStepsCard, nameFromWords } from '@repartee/shared/authoring/edit/steps';
import type { Bot } from '@repartee/shared/bot/bot';
import { summarizeRow, withLabels } from '@repartee/shared/bot/graph/summary';
import { within } from '@repartee/shared/bot/path';
import { resolveScript } from '@repartee/shared/bot/routes';
import { scriptTitle } from '@repartee/shared/bot/scripts';
import { storiesOf } from '@repartee/shared/bot/stories';
import { ChevronDown, ClipboardList, MessageSquare, PenLine, Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { edit, getBot } from '../../bot/store';
import { goToPlace } from '../../nav/places';
import { IconButton } from '../../ui/button';
import { type Binding, recordOf } from '../binding';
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
  /** The button that the payload is of. If that can name a card, cards are offered first. */
  button?: Binding;
  children: ReactElement;
}

export function PayloadPicker({ field, button, children }: PayloadPickerProps): ReactNode {
  const { route, file } = useForm();
  const here = () => route ?? getBot().start;
  const record = button ? recordOf(button) : {};
  const takesCards = button?.shape.type === 'object' && 'reply' in button.shape.fields;

  function leadTo(way: { reply: string } | { payload: string | undefined }, burst?: string) {
    const { reply: _reply, payload: _payload, ...rest } = record;
    if (takesCards) button.set(Object.values(way)[0] ? { ...rest, ...way } : rest, burst);
    else field.set(Object.values(way)[0], burst);
  }

  function addCard(title: string, isForm: boolean) {
    const set = new ChangeSet(getBot());
    const name = addStepsCard(set, title, isForm ? [newForm(set.bot, nameFromWords(title))] : []);
    leadTo({ reply: name }, name);
    edit(`Add the card ${title}`, () => set.changes, { coalesce: `${file}#${name}` });
    goToPlace({ file: `replies/${name}.yaml`, path: [] });
  }

  function addBlock(action: string) {
    leadTo({ payload: action }, action);
    const bot = getBot();
    const context = bot.contexts.get(here());
    if (!context) return;
    const { changes } = appendItem(bot, within(context.place, 'blocks'), {
      when: { postback: action },
      do: [],
    });
    edit(`Add a block for ${action}`, () => changes, { coalesce: `${file}#${action}` });
  }

  function extras(query: string): PickerItem[] {
    const words = (query || String(record.title ?? '')).trim();
    const action = nameFromWords(words);
    const isKnown = (payload: string) =>
      handledPayloads(getBot(), here()).some(({ label }) => label === payload);
    const offers: PickerItem[] = [];
    if (takesCards && !/[/:?{]/.test(query)) {
      offers.push(
        {
          label: 'New card',
          hint: 'A tap runs its steps.',
          icon: Plus,
          pick: () => addCard(words || 'Card', false),
        },
        {
          label: 'New form',
          hint: 'A tap starts it. You write its questions next.',
          icon: ClipboardList,
          pick: () => addCard(words || 'Form', true),
        },
      );
    }
    if ((takesCards ? query : words) && !isKnown(action) && !/[/:?{]/.test(query)) {
      const hint = `Adds a postback block to ${here()}.`;
      offers.push({ label: `New block for "${action}"`, hint, icon: Plus, pick: () => addBlock(action) });
    }
    if (query && !isKnown(query))
      offers.push({ label: `Use "${query}"`, icon: PenLine, pick: () => leadTo({ payload: query }) });
    if (!query && field.shape.optional) {
      offers.push({
        label: 'Send the title as text',
        icon: MessageSquare,
        checked: !field.value && !record.reply,
        pick: () => leadTo({ payload: undefined }),
      });
    }
    return offers;
  }

  function items(): PickerItem[] {
    const bot = getBot();
    const current = resolveScript(bot, here(), String(record.reply ?? ''));
    const cards = [...(takesCards ? bot.yaml.script.values() : [])].map((script) => ({
      label: scriptTitle(script),
      group: 'Cards',
      checked: script.name === current,
      pick: () =>
        leadTo({
          reply: resolveScript(bot, here(), script.name) === script.name ? script.name : `/${script.name}`,
        }),
    }));
    const payloads = handledPayloads(bot, here()).map((payload) => ({
      ...payload,
      checked: payload.label === field.value,
      pick: () => leadTo({ payload: payload.label }),
    }));
    return [...cards, ...payloads];
  }

  return (
    <Picker label="Find where it leads" {...{ items, extras }}>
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
