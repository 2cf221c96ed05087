import { blankQuestion, newForm } from '@repartee/shared/authoring/edit/new-form';
import { actionGroups } from '@repartee/shared/bot/actions/define';
import { type ActionName, actionKinds } from '@repartee/shared/bot/actions/table';
import type { Bot } from '@repartee/shared/bot/bot';
import type { RawAction } from '@repartee/shared/bot/schema/fields';
import { getBot } from '../../bot/store';
import type { PickerItem } from '../pickers/picker';
import { seedKind } from '../seed';

interface StepPreset {
  kind: ActionName;
  /** Given, the entry stands beside its kind's own. */
  label?: string;
  hint?: string;
  keywords?: string;
  /** By default, the emptiest action of its kind. `starter` is what the list is known by, if anything. */
  make?(bot: Bot, starter?: string): RawAction;
}

/** The steps that people add most, in the order in which menus offer them. */
const presets: StepPreset[] = [
  { kind: 'say', keywords: 'text bubble welcome greeting reply' },
  { kind: 'buttons', keywords: 'menu choices options welcome' },
  { kind: 'form', keywords: 'ask a question input booking survey lead', make: newForm },
  { kind: 'image', keywords: 'photo upload' },
  {
    kind: 'carousel',
    label: 'Cards from a table',
    hint: 'A carousel with a card for each row, such as a menu or a catalogue.',
    keywords: 'products spreadsheet csv',
    make: () => ({ carousel: { table: '' } }),
  },
  {
    kind: 'answer_from',
    keywords: 'FAQ knowledge base search RAG PDF AI',
    make: ({ yaml }) => ({ answer_from: { index: yaml.index.size === 1 ? [...yaml.index.keys()] : [] } }),
  },
  {
    kind: 'assistant',
    keywords: 'AI LLM GPT model prompt agent knowledge',
    make: () => ({ assistant: { system: 'You are a helpful assistant. Answer briefly.' } }),
  },
  { kind: 'http', keywords: 'webhook API request fetch' },
  { kind: 'handoff', keywords: 'human live agent inbox', make: () => ({ handoff: { message: '' } }) },
  { kind: 'if', keywords: 'condition branch when otherwise' },
  { kind: 'set', keywords: 'store remember' },
];

const groupOrder = [
  'reply',
  'flow',
  'logic',
  'knowledge',
  'model',
  'story',
  'request',
  'time',
  'memory',
  'imported',
];
const MODEL_WORDS = 'AI LLM prompt';
const modelSteps: ActionName[] = ['generate', 'classify', 'extract', 'agent', 'code_fixer'];

export function newStep(kind: ActionName, starter?: string): RawAction {
  if (kind === 'question') return { question: blankQuestion([]) };
  const preset = presets.find((one) => one.kind === kind && !one.label);
  return preset?.make?.(getBot(), starter) ?? seedKind(kind, actionKinds[kind]);
}

/** Every step that can be added to a list, with the commonest first. */
export function stepItems(add: (step: RawAction) => void, starter?: string): PickerItem[] {
  const rank = (kind: ActionName) => groupOrder.indexOf(actionKinds[kind].group);
  const others = (Object.keys(actionKinds) as ActionName[])
    .filter((kind) => !presets.some((preset) => preset.kind === kind && !preset.label))
    .sort((a, b) => rank(a) - rank(b))
    .map((kind): StepPreset => ({ kind, keywords: modelSteps.includes(kind) ? MODEL_WORDS : '' }));
  return [...presets, ...others].map(({ kind, label, hint, keywords, make }, index) => ({
    label: label ?? actionKinds[kind].label,
    hint: hint ?? actionKinds[kind].description,
    keywords: `${kind} ${keywords}`,
    group: index < presets.length ? 'Most used' : actionGroups[actionKinds[kind].group],
    pick: () => add(make?.(getBot(), starter) ?? newStep(kind, starter)),
  }));
}
