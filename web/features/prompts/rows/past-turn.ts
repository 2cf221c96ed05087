import type { Bot } from '@repartee/shared/bot/bot';
import type { Place } from '@repartee/shared/bot/problem';
import { actionAt, usesOf } from '@repartee/shared/bot/uses';
import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { TraceStep } from '@repartee/shared/dialogue/trace';
import { cellText } from '@repartee/shared/files/table';
import type { Json } from '@repartee/shared/json';
import { libraryOf } from '@repartee/shared/prompts/library';
import { parseReference, resolvePrompt } from '@repartee/shared/prompts/reference';
import { variablesRead } from '@repartee/shared/prompts/render';
import { attempt } from '../attempt';

/** A turn of the simulator or of a visitor. */
export interface PastTurn extends Pick<RecordedTurn, 'event' | 'before' | 'after'> {
  turn: Pick<RecordedTurn['turn'], 'trace'>;
  /** Where it is from, in words. */
  source: string;
}

/** A row of a data set as it is typed: lists and records are JSON. */
export type Row = Record<string, string>;

/** The step whose model wrote the reply, else any that asked a model, else one that would with a model. */
export function askingStep({ turn: { trace } }: PastTurn): TraceStep | undefined {
  const asking = trace.filter(({ detail }) => detail?.type === 'model' || detail?.type === 'knowledge');
  const helpers = ['classify', 'extract', 'code_fixer'];
  return (
    asking.findLast(({ action = '' }) => !helpers.includes(action)) ??
    asking.at(-1) ??
    trace.findLast(({ action }) => action === 'generate' || action === 'agent' || action === 'assistant')
  );
}

/** The stored prompt that a step used, if the bot still has it. */
export function promptOf(
  bot: Bot,
  step: TraceStep | undefined,
): { name: string; version?: string } | undefined {
  const detail = step?.detail;
  const used = detail?.type === 'model' || detail?.type === 'knowledge' ? detail.data.prompt : undefined;
  const { name, selector: version } = parseReference(used ?? '');
  return libraryOf(bot.files).has(name) ? { name, version } : undefined;
}

/** Where a step's action is now. A visitor's turn ran on a release, and the action may have moved since. */
export function placeOf(bot: Bot, { place, action }: TraceStep): Place | undefined {
  const alike = usesOf(bot).filter((use) => actionAt(use)?.kind === action);
  const same = alike.find((use) => use.place.file === place?.file && `${use.path}` === `${place.path}`);
  return (same ?? (alike.length === 1 ? alike[0] : undefined))?.place;
}

export function rowOf(bot: Bot, past: PastTurn, prompt?: string): Row {
  const { event, before, after, source } = past;
  const detail = askingStep(past)?.detail;
  const question = event.text ?? '';
  // A variable that the turn itself set may have been read by the prompt.
  const { vars, user, params, channel } = after;
  const scope: Record<string, Json> = { vars, user, params, channel };
  const read = prompt
    ? (attempt(() => variablesRead(bot.files, resolvePrompt(bot.files, prompt))).value ?? [])
    : [];
  const values: Record<string, Json> = {
    question,
    // A prompt that reads `vars` gets them there, and a second copy would be edited in vain.
    ...Object.fromEntries(
      Object.entries(vars).filter(([name]) => read.includes(name) || !read.includes('vars')),
    ),
    ...Object.fromEntries(Object.entries(scope).filter(([name]) => read.includes(name))),
    ...(detail?.type === 'model' && detail.data.variables),
    ...(after.locale && after.locale !== bot.settings.language && { locale: after.locale }),
    chat_history: before.history.length > 0 ? before.history : '',
    source,
  };
  const cells = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'object' && value !== null ? JSON.stringify(value) : cellText(value),
  ]);
  return { ...Object.fromEntries(cells), question };
}
