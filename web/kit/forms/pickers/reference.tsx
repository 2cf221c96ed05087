import { createCard, nameFault } from '@repartee/shared/authoring/edit/cards';
import { references } from '@repartee/shared/authoring/references';
import { applyChanges } from '@repartee/shared/bot/files';
import { type CardKind, cardId, cardsOf } from '@repartee/shared/bot/graph/cards';
import { questionsOf } from '@repartee/shared/bot/graph/links';
import { type Mention, spellTarget, targetOf } from '@repartee/shared/bot/graph/targets';
import { loadBot } from '@repartee/shared/bot/load';
import type { ReferenceKind } from '@repartee/shared/bot/schema/fields';
import { isTemplated } from '@repartee/shared/bot/uses';
import { Ban, PenLine, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { edit, getBot, useBot } from '../../bot/store';
import { askForName } from '../../ui/ask';
import { TemplateControl } from '../controls/templates';
import { type ControlProps, useForm } from '../form-context';
import { LabelledField } from '../labelled';
import { placeholderOf } from '../use-typing';
import { askForQuestion } from './ask-for-question';
import { asName, type Creator, creatorFor, type NewCard } from './creators';
import { Picker, PickerButton, type PickerItem } from './picker';
import { QuestionLinks } from './question-links';

const cardKinds: Partial<Record<ReferenceKind, CardKind>> = {
  route: 'context',
  script: 'script',
  story: 'story',
};

/** Names one of the bot's contexts, scripts, tables, prompts and so on, as `references` lists them. */
export function ReferenceControl({ field, bare }: ControlProps): ReactNode {
  const bot = useBot();
  const { route, file } = useForm();
  const { shape, action } = field;
  const { refers } = shape;
  if (!refers) return <TemplateControl {...{ field, bare }} />;
  const { noun, names } = references[refers];
  const value = typeof field.value === 'string' ? field.value : '';
  const mention: Mention = { shape, value: '', route, action };
  const target = targetOf(bot, { ...mention, value });
  const shown = target?.name ?? value;
  const isAsking = action === 'ask' && refers === 'route';
  const creator = creatorFor(bot, mention);
  const kind = cardKinds[refers];

  function itemFor(name: string): PickerItem {
    const card = kind && cardsOf(bot).get(cardId(kind, name));
    const isQuestion = card && questionsOf(bot).has(card.id);
    return {
      label: name,
      group: kind === 'context' ? (isQuestion ? 'Questions' : 'Contexts') : undefined,
      checked: name === shown,
      pick: () => field.set(card ? spellTarget(bot, mention, card) : name),
    };
  }

  function items(): PickerItem[] {
    // The start context is where a question goes back to.
    const all = [...new Set(names(bot))].filter((name) => !isAsking || name !== bot.start).map(itemFor);
    const first = isAsking ? 'Questions' : 'Contexts';
    return all.sort((a, b) => Number(b.group === first) - Number(a.group === first));
  }

  async function create({ kind, noun, nameFor }: Creator, typed: string) {
    const validate = (text: string) => nameFault(bot, kind, nameFor(asName(text)));
    const { leaf, yaml }: Partial<NewCard> = isAsking
      ? ((await askForQuestion({ typed, validate })) ?? {})
      : { leaf: typed || (await askForName({ title: `New ${noun}`, action: 'Create', validate })) };
    if (!leaf) return;
    const name = nameFor(asName(leaf));
    const future = loadBot(applyChanges(bot.files, createCard(bot, kind, name, yaml)), bot).draft;
    const card = cardsOf(future).get(cardId(kind, name));
    // The field first: it writes back all that its form holds, which the new card may be inside.
    field.set(card ? spellTarget(future, mention, card) : name, name);
    edit(`Create ${name}`, () => createCard(getBot(), kind, name, yaml), { coalesce: `${file}#${name}` });
  }

  function extras(query: string): PickerItem[] {
    const offers: PickerItem[] = [];
    const canCreate =
      creator && (query === '' || isAsking || !nameFault(bot, creator.kind, creator.nameFor(asName(query))));
    if (creator && canCreate) {
      const label = query
        ? `Create ${creator.noun} "${isAsking ? query : asName(query)}"`
        : `New ${creator.noun}…`;
      offers.push({ label, group: '', icon: Plus, pick: () => void create(creator, query) });
    }
    if (query && (!creator || isTemplated(query)) && !names(bot).includes(query)) {
      offers.push({ label: `Use "${query}"`, group: '', icon: PenLine, pick: () => field.set(query) });
    }
    if (!query && shape.optional && value)
      offers.push({ label: 'None', group: '', icon: Ban, pick: () => field.set(undefined) });
    return offers;
  }

  return (
    <LabelledField {...{ field, bare }}>
      <Picker
        label={creator ? `Find or name a ${creator.noun}` : `Find or type the ${noun}`}
        {...{ items, extras }}
      >
        <PickerButton
          placeholder={placeholderOf(field) ?? (creator ? `Choose or create a ${creator.noun}…` : 'Choose…')}
        >
          {shown}
        </PickerButton>
      </Picker>
      {isAsking && target && <QuestionLinks card={target} />}
    </LabelledField>
  );
}
