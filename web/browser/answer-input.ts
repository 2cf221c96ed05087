import type { Choice, InputHint, Reply } from '@repartee/shared/bot/reply';

export type PickerHint = Extract<InputHint, { type: 'date' | 'time' | 'datetime' }>;
export type ChoicesHint = Extract<InputHint, { type: 'choices' }>;
export type Keyboard = 'numeric' | 'decimal' | 'tel' | 'email' | 'url';

const TICKS = /^_form\.(tick|done)/;

/** The `inputmode` for the message box, given the replies since the visitor last wrote. */
export function keyboardFor(replies: Reply[]): Keyboard | undefined {
  const hint = replies.findLast(({ input }) => input)?.input;
  if (hint?.type === 'number') return hint.whole ? 'numeric' : 'decimal';
  if (hint?.type === 'phone') return 'tel';
  return hint?.type === 'email' || hint?.type === 'url' ? hint.type : undefined;
}

type PickerAttributes = Omit<PickerHint, 'type'> & { type: 'date' | 'time' | 'datetime-local' };

/** The attributes of the browser's own picker, whose value is the text to send. */
export function pickerOf({ type, min, max }: PickerHint): PickerAttributes {
  return { type: type === 'datetime' ? 'datetime-local' : type, min, max };
}

export function isPicked(hint: InputHint): hint is PickerHint {
  return hint.type === 'date' || hint.type === 'time' || hint.type === 'datetime';
}

/**
 * A question's control stands between its text and buttons such as Skip.
 * Tick boxes take the place of the buttons that tick one option a turn, and of their Done.
 */
export function aroundControl(reply: Reply): { above: Reply; below: Choice[] } {
  if (!reply.input || reply.type !== 'quick_replies') return { above: reply, below: [] };
  const below = reply.options.filter(({ payload }) => !TICKS.test(payload ?? ''));
  return { above: { ...reply, options: [] }, below };
}

/** The titles that are ticked in a form of boxes named `option`, as a message. */
export function tickedText(form: HTMLFormElement): string {
  return new FormData(form).getAll('option').join(', ');
}

/** What a picker sent, as people write it. Any other text is left as it is. */
export function readablePick(text: string, locale: string): string {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d)?$/.exec(text) ?? [];
  const moment = new Date(`${day}${time ?? 'T00:00'}Z`);
  // A day such as 30 February would roll over into March.
  if (!day || !moment.toJSON()?.startsWith(day)) return text;
  return moment.toLocaleString(locale, {
    dateStyle: 'medium',
    timeStyle: time ? 'short' : undefined,
    timeZone: 'UTC',
  });
}
