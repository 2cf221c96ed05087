import { z } from 'zod';
import type { RawAction } from '../../bot/schema/fields';
import { isTemplated } from '../../bot/uses';
import { groupBy } from '../../group-by';
import { ownValue } from '../../json';
import { firstOf } from '../branches';
import { conditionSchema, expressionOf, testOf } from './conditions';
import { askOf } from './inputs';
import { type Block, flag, listOf, text } from './schema';
import { type Converter, type Scene, type Step, setTo } from './step';

const shownIf = z.object({ isEnabled: flag, condition: conditionSchema.optional() }).optional();

const itemsSchema = z.array(
  z.object({
    outgoingEdgeId: text,
    content: text,
    title: text,
    value: text,
    description: text,
    pictureSrc: text,
    imageUrl: text,
    displayCondition: shownIf,
    options: z.object({ displayCondition: shownIf, internalValue: text }).optional(),
    paths: listOf(z.object({ text, outgoingEdgeId: text })),
  }),
);

const optionsSchema = z.object({
  variableId: text,
  isMultipleChoice: flag,
  dynamicVariableId: text,
  dynamicItems: z
    .object({
      isEnabled: flag,
      titlesVariableId: text,
      descriptionsVariableId: text,
      pictureSrcsVariableId: text,
    })
    .optional(),
  saveResponseMapping: listOf(z.object({ field: text, variableId: text })),
});

type Item = z.output<typeof itemsSchema>[number];

/** One thing to choose, in Typebot's own spelling. */
interface Choice {
  title: string;
  value?: string;
  each?: string;
  edgeId?: string;
  /** What choosing it sets. */
  sets?: RawAction[];
}

/** An item is shown once if its condition holds, and otherwise not at all. */
function eachOf(item: Item, scene: Scene, before: RawAction[]): string | undefined {
  const { isEnabled, condition } = item.displayCondition ?? item.options?.displayCondition ?? {};
  return isEnabled && condition ? `[1] if ${testOf(condition, scene, before)} else []` : undefined;
}

function choose(
  block: Block,
  scene: Scene,
  given: Choice[] | string,
  before: RawAction[],
  cards?: object[],
): Step {
  const { vars } = scene;
  const { variableId, isMultipleChoice: multiple } = optionsSchema.parse(block.options);
  const choices = typeof given === 'string' ? [] : given.filter(({ title }) => title.trim() !== '');
  if (typeof given !== 'string' && choices.length === 0)
    return scene.gap('A choice with no options', 'Give it options, or delete it.', { stop: true });
  // A lone button only means "go on", which is no answer to keep.
  const into = vars.answer(variableId, scene.topic, choices.length !== 1);
  const options = choices.map(({ title, value, each }) => {
    const shown = vars.template(title.trim());
    return value || each ? { title: shown, value: value ? vars.template(value) : undefined, each } : shown;
  });
  const ask = askOf(scene.takeQuestion(), cards && { carousel: cards });
  const actions = [
    ...before,
    {
      question: {
        into,
        type: 'choice',
        ask,
        options: typeof given === 'string' ? given : options,
        multiple: multiple || undefined,
      },
    },
  ];
  if (multiple) return [...actions, setTo(into, `{{ vars.${into} | join(", ") }}`)];

  const isChosen = (some: Choice[]) => {
    const values = some.map(({ title, value }) => expressionOf(value || title.trim(), vars));
    return values.length > 1 ? `vars.${into} in [${values.join(', ')}]` : `vars.${into} == ${values[0]}`;
  };
  const setting = choices.flatMap(({ sets = [], ...choice }) =>
    sets.length > 0 ? { test: isChosen([choice]), actions: sets } : [],
  );
  const leading = choices.filter(({ edgeId }) => scene.cards.follow(edgeId).length > 0);
  const branches = [
    ...groupBy(leading, ({ edgeId }) => JSON.stringify(scene.cards.follow(edgeId))).values(),
  ].map((same) => ({ test: isChosen(same), actions: scene.cards.follow(same[0].edgeId) }));
  // When every option leads somewhere, the last needs no test. What follows the block is then never run.
  const isWhole = leading.length === choices.length;
  return (rest) => {
    const last = isWhole && rest.length === 0 ? branches.at(-1) : undefined;
    return [
      ...actions,
      ...firstOf(setting, []),
      ...firstOf(last ? branches.slice(0, -1) : branches, last?.actions ?? rest),
    ];
  };
}

function cardOf(
  { title, description, pictureSrc, imageUrl }: Item,
  each: string | undefined,
  { vars }: Scene,
): object {
  const optional = (given: string | undefined) => (given ? vars.template(given) : undefined);
  return {
    each,
    title: optional(title) ?? '',
    subtitle: optional(description),
    image: optional(pictureSrc ?? imageUrl),
  };
}

const listIn = (id: string | undefined, { vars }: Scene): string | undefined => {
  const name = vars.get(id)?.name;
  return name && `([vars.${name}] if vars.${name} is string else vars.${name} or [])`;
};

const buttons: Converter = (block, scene) => {
  const list = listIn(optionsSchema.parse(block.options).dynamicVariableId, scene);
  if (list) return choose(block, scene, list, []);
  const before: RawAction[] = [];
  const choices = itemsSchema.parse(block.items).map((item) => ({
    title: item.content ?? '',
    value: item.value,
    each: eachOf(item, scene, before),
    edgeId: item.outgoingEdgeId,
  }));
  return choose(block, scene, choices, before);
};

const pictures: Converter = (block, scene) => {
  const { isEnabled, ...ids } = optionsSchema.parse(block.options).dynamicItems ?? {};
  const images = isEnabled ? listIn(ids.pictureSrcsVariableId, scene) : undefined;
  if (images) {
    const titles = listIn(ids.titlesVariableId, scene);
    const beside = (list: string | undefined) => list && `{{ ${list}[loop.index0] }}`;
    const card = {
      each: images,
      title: beside(titles) ?? '{{ loop.index }}',
      subtitle: beside(listIn(ids.descriptionsVariableId, scene)),
      image: '{{ item }}',
    };
    return choose(block, scene, titles ?? `range(1, ${images} | length + 1)`, [], [card]);
  }
  const before: RawAction[] = [];
  const items = itemsSchema.parse(block.items).map((item, index) => ({
    ...item,
    title: item.title?.trim() || String(index + 1),
    each: eachOf(item, scene, before),
  }));
  const choices = items.map(({ title, value, each, outgoingEdgeId: edgeId }) => ({
    title,
    value,
    each,
    edgeId,
  }));
  return choose(
    block,
    scene,
    choices,
    before,
    items.map((item) => cardOf(item, item.each, scene)),
  );
};

const cards: Converter = (block, scene) => {
  const { vars } = scene;
  const { saveResponseMapping } = optionsSchema.parse(block.options);
  const before: RawAction[] = [];
  const items = itemsSchema
    .parse(block.items)
    .map((item) => ({ ...item, each: eachOf(item, scene, before) }));
  if (items.length === 1 && isTemplated(items[0]?.title ?? ''))
    scene.leaveOut(
      'A card for each item of a list',
      'One card is shown. Give it and its option an "each" to repeat them.',
    );
  const choices = items.flatMap((item, index) =>
    item.paths.map(({ text: button = '', outgoingEdgeId: edgeId }) => {
      const fields = {
        'Image URL': item.imageUrl,
        Title: item.title,
        Description: item.description,
        Button: button,
        'Internal Value': item.options?.internalValue,
      };
      const sets = saveResponseMapping.flatMap(({ field = '', variableId }) => {
        const name = vars.target(variableId);
        return name ? [setTo(name, vars.template(ownValue(fields, field) ?? ''))] : [];
      });
      const title = [items.length > 1 && (item.title || index + 1), button || 'Choose']
        .filter(Boolean)
        .join(': ');
      return { title, each: item.each, edgeId, sets };
    }),
  );
  return choose(
    block,
    scene,
    choices,
    before,
    items.map((item) => cardOf(item, item.each, scene)),
  );
};

export const choices: Record<string, Converter> = {
  'choice input': buttons,
  'picture choice input': pictures,
  cards,
};
