import type { Entry } from '../bot/block-table';
import { comparableKey, describeTrigger, type TriggerName } from '../bot/triggers';
import type { JsonObject } from '../json';
import type { Frame } from './frame';
import { liveTable } from './topics/live-blocks';

/** Tries one way of matching the message. True means that it has been dealt with, so no later matcher runs. */
export type Matcher = (frame: Frame) => Promise<boolean>;

export function entriesOf(frame: Frame, kind: TriggerName): ReadonlyMap<string, Entry> | undefined {
  return liveTable(frame.at.pass.context, frame.run.state).get(kind);
}

export function findEntry(frame: Frame, kind: TriggerName, key = ''): Entry | undefined {
  return entriesOf(frame, kind)?.get(comparableKey(kind, key));
}

export function isOver({ run, at }: Frame): boolean {
  return run.halted || at.pass.handedOver;
}

export async function runBlock(
  frame: Frame,
  { block, owner }: Entry,
  captures: JsonObject,
  note?: string,
): Promise<boolean> {
  const { blocksRun } = frame.run;
  // A deep block belongs to the ancestors too, and has had its turn.
  if (frame.at.pass.fellBack && blocksRun.has(block)) return false;
  blocksRun.add(block);
  const label = block.trigger ? describeTrigger(block.trigger) : '';
  const signals = { continued: false, ended: false };
  const inner = frame
    .open({
      kind: 'block',
      trigger: block.trigger?.kind,
      label,
      outcome: 'matched',
      place: block.place,
      ...(note ? { note } : {}),
    })
    .with({ context: owner, locals: { match: frame.run.message.text ?? null, ...captures }, signals });
  await inner.runActions(block.actions, 'do');
  const goesOn = signals.continued && !isOver(frame);
  if (goesOn && inner.at.step) inner.at.step.outcome = 'passed';
  return !goesOn;
}

/** Says in the trace why the context's blocks of this kind lost, if it has any. */
export function miss(frame: Frame, kind: TriggerName, note: string): false {
  const entries = entriesOf(frame, kind);
  const [first] = entries?.values() ?? [];
  if (!entries || !first?.block.trigger) return false;
  const label = entries.size <= first.block.trigger.keys.length ? describeTrigger(first.block.trigger) : kind;
  frame.open({ kind: 'block', label, outcome: 'missed', note, place: first.block.place });
  return false;
}

/** Runs the block of this kind and key, if there is one. */
export async function attempt(
  frame: Frame,
  kind: TriggerName,
  key: string,
  captures: JsonObject,
  note?: string,
): Promise<boolean> {
  const entry = findEntry(frame, kind, key);
  return entry ? runBlock(frame, entry, captures, note) : miss(frame, kind, 'no match');
}
