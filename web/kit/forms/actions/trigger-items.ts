import { type TriggerName, triggerKinds } from '@repartee/shared/bot/triggers';
import { capitalised } from '@repartee/shared/text/wording';
import type { PickerItem } from '../pickers/picker';

interface TriggerWords {
  /** Finishes "When the visitor…" on a card. */
  tag: string;
  /** Its entry in a menu, if the tag alone would not do. */
  label?: string;
  keywords?: string;
}

/** Each kind of block in a designer's words, with the commonest first. */
export const triggerWords: Record<TriggerName, TriggerWords> = {
  intent: { tag: 'means', label: 'Means something', keywords: 'says asks wants AI NLU' },
  keyword: { tag: 'types', label: 'Types a word' },
  everything_else: {
    tag: 'says anything else',
    keywords: 'fallback default FAQ knowledge documents AI LLM prompt assistant',
  },
  chat_opened: { tag: 'opens the chat', keywords: 'welcome greeting start hello' },
  postback: { tag: 'taps', label: 'Taps a button with a payload', keywords: 'click' },
  any_text: { tag: 'types anything' },
  regular_expression: { tag: 'matches', label: 'Matches a pattern', keywords: 'regex' },
  any_number: { tag: 'types a number' },
  entity: { tag: 'mentions', label: 'Mentions something' },
  datetime_range: { tag: 'gives two dates' },
  any_intent: { tag: 'means anything known' },
  any_postback: { tag: 'taps any button' },
  any_attachment: { tag: 'sends a file', keywords: 'upload picture' },
  location: { tag: 'shares a location' },
  command: { tag: 'sends', label: 'Sends a command' },
  deep_link: { tag: 'follows a link' },
  membership: { tag: 'adds or removes the bot' },
  recurring_notification: { tag: 'sets notifications' },
  before_anything: { tag: 'first', label: 'Before every message' },
  after_all: { tag: 'last', label: 'After every message' },
};

const COMMONEST = 4;

export function triggerLabel(name: TriggerName): string {
  const { tag, label } = triggerWords[name];
  return label ?? capitalised(tag);
}

export function triggerItems(pick: (name: TriggerName) => void, current?: string): PickerItem[] {
  return (Object.keys(triggerWords) as TriggerName[]).map((name, index) => ({
    label: triggerLabel(name),
    hint: `${triggerKinds[name].label}: ${triggerKinds[name].description}`,
    keywords: `${name} ${triggerWords[name].keywords ?? ''}`,
    group: index < COMMONEST ? 'When the visitor…' : 'Less often',
    checked: name === current,
    pick: () => pick(name),
  }));
}
