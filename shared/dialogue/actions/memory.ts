import { asList } from '../../bot/schema/fields';
import { ReparteeError } from '../../errors';
import { applyChange, limitOf, type MemoryUpdate, nearMatches } from '../../memory/change';
import { type Change, memoryFor } from '../../memory/memory';
import { textKey } from '../../memory/similarity';
import type { Frame, Runners } from '../frame';

function write({ run }: Frame, change: Change): MemoryUpdate {
  const memory = run.state.memory ?? memoryFor(run.state.user, null);
  const { categories } = run.bot.settings.memory;
  const { items, outcome } = applyChange(memory.items, change, categories, run.now.toISOString());
  if (items !== memory.items) run.state.memory = { ...memory, items, changes: [...memory.changes, change] };
  return outcome;
}

export const memoryRunners: Runners<'remember' | 'forget'> = {
  async remember(options, frame) {
    const { status, message, matches } = write(frame, {
      op: 'upsert',
      category: frame.text(options.category),
      text: frame.text(options.text),
      contexts: asList(options.contexts ?? []).map((context) => frame.text(context)),
      force: options.force,
    });
    frame.note(message);
    if (status === 'empty') return;
    if (status === 'full' && !options.on_full)
      throw new ReparteeError('memory_full', `${message} Raise its limit, or give the action an on_full.`);
    const branch = status === 'full' || status === 'similar' ? (`on_${status}` as const) : 'on_saved';
    await frame.withLocals({ similar: matches }).runActions(options[branch] ?? [], branch);
  },

  async forget(options, frame) {
    const category = frame.text(options.category);
    limitOf(frame.run.bot.settings.memory.categories, category);
    const text = options.text === undefined ? undefined : frame.text(options.text);
    const items = frame.run.state.memory?.items.filter((item) => item.category === category) ?? [];
    // Never a near match: "allergic to walnuts" is 84% like "allergic to peanuts".
    const meant = items.filter((item) => text === undefined || textKey(item.text) === textKey(text));
    const notes = meant.map(({ id }) => write(frame, { op: 'forget', category, id }).message);
    frame.note(notes.join(' ') || 'There was nothing to forget.');
    if (meant.length > 0) return;
    const similar = nearMatches(items, text ?? '');
    await frame.withLocals({ similar }).runActions(options.on_missing ?? [], 'on_missing');
  },
};
