import { type TriggerName, triggerKinds } from '@repartee/shared/bot/triggers';
import type { PickerItem } from '../pickers/picker';

const commonest: TriggerName[] = [
  'intent',
  'keyword',
  'postback',
  'regular_expression',
  'any_text',
  'everything_else',
  'chat_opened',
];

export function triggerItems(pick: (name: TriggerName) => void, current?: string): PickerItem[] {
  const names = new Set([...commonest, ...(Object.keys(triggerKinds) as TriggerName[])]);
  return [...names].map((name) => ({
    label: triggerKinds[name].label,
    hint: triggerKinds[name].description,
    keywords: name,
    group: commonest.includes(name) ? 'Most used' : 'Other blocks',
    checked: name === current,
    pick: () => pick(name),
  }));
}
