import type { Bot } from '@repartee/shared/bot/bot';
import { findTableFile } from '@repartee/shared/bot/tables';
import { readableTable } from '@repartee/shared/bot/typed-tables';
import { cellText, readTable } from '@repartee/shared/files/table';
import type { Json, JsonObject } from '@repartee/shared/json';
import type { Cells } from '@repartee/shared/templates/cell-values';
import type { Variable } from '@repartee/shared/templates/inputs';
import { knownCells, valueIn } from '@repartee/shared/testing/prompt-eval/row';
import { useMemo } from 'react';
import { z } from 'zod';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { getBotId, useBotSlice } from '../../../kit/bot/store';
import { attempt } from '../attempt';
import type { Compiled } from '../source';

type Typed = Record<string, string>;

const NOTHING_TYPED: Typed = {};

/** What was typed into each prompt's form. It is for trying things, so it stays in the browser. */
const useTyped = create(persist((): Record<string, Typed> => ({}), { name: 'repartee.prompt-values' }));

const keyOf = (name: string): string => `${getBotId()}/${name}`;

/** Fills the form with one case, in place of all that was typed. */
export function replaceValues(name: string, typed: Typed): void {
  useTyped.setState({ [keyOf(name)]: typed });
}

const historySchema = z.array(z.object({ role: z.enum(['user', 'assistant']), content: z.string() }));
export type EarlierMessage = z.output<typeof historySchema>[number];

/** The messages in the value of `chat_history`. Text that is no list of them is one message of the visitor's. */
export function earlierMessages(text = ''): EarlierMessage[] {
  try {
    return historySchema.parse(JSON.parse(text));
  } catch {
    return text.trim() ? [{ role: 'user', content: text }] : [];
  }
}

function datasetFile(bot: Bot, name: string): string | undefined {
  return findTableFile(bot, bot.yaml.prompt_eval.get(name)?.data?.dataset ?? '');
}

/** What their columns say of the cells in the first row of the prompt's data set, as in a run. */
export function sampleCells(bot: Bot, name: string): Cells | undefined {
  const file = datasetFile(bot, name);
  const typed = file === undefined ? undefined : readableTable(bot, file);
  return (
    typed &&
    knownCells(
      typed.table.columns.map((column) => typed.column(column)),
      typed.table.rows[0] ?? {},
      0,
    )
  );
}

/** Shows where a value will go until there is one. */
function standIn({ name, shape, fields }: Variable): Json {
  const record = Object.fromEntries(fields.map((field) => [field, `‹${field}›`]));
  if (shape === 'list') return [fields.length ? record : `‹${name}›`];
  return shape === 'record' ? record : `‹${name}›`;
}

export interface Values {
  /** Typed, else the declared example, else from the first row of the prompt's data set. */
  given: Typed;
  /** The same with stand-ins for the rest, ready to render. */
  row: JsonObject;
  set(name: string, text: string): void;
}

export function useValues(name: string, versions: (Compiled | undefined)[]): Values {
  const key = keyOf(name);
  const typed = useTyped((all) => all[key] ?? NOTHING_TYPED);
  const file = useBotSlice((bot) => datasetFile(bot, name));
  const text = useBotSlice((bot) => bot.files.get(file ?? ''));
  const sample = useMemo(
    () => attempt(() => readTable(text ?? '', file ?? '').rows[0]).value ?? {},
    [file, text],
  );

  const examples: Typed = { question: cellText(valueIn(sample, 'question')) };
  const standIns: JsonObject = { chat_history: [] };
  for (const { prompt, variables, flags } of versions.flatMap((each) => each ?? [])) {
    for (const input of [...variables, ...flags]) {
      const declared = prompt.metadata.variables.get(input.name) ?? prompt.metadata.flags.get(input.name);
      examples[input.name] = cellText((declared?.example as Json | undefined) ?? valueIn(sample, input.name));
    }
    for (const variable of variables)
      if (!variable.optional && !['locale', 'chat_history'].includes(variable.name))
        standIns[variable.name] = standIn(variable);
    if (prompt.metadata.framework) Object.assign(standIns, { question: '‹question›', context: '‹passage›' });
    for (const flag of flags) standIns[flag.name] = flag.values?.[0] ?? false;
  }
  const given = {
    ...Object.fromEntries(Object.entries(examples).filter(([, example]) => example)),
    ...typed,
  };
  return {
    given,
    row: { ...standIns, ...given },
    set(field, value) {
      // Another question is no longer the one that came from a chat.
      const { source: _, ...own } = typed;
      useTyped.setState({ [key]: { ...(field === 'question' ? own : typed), [field]: value } });
    },
  };
}
