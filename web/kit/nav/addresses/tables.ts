import type { Bot } from '@repartee/shared/bot/bot';
import { tableFiles } from '@repartee/shared/bot/tables';
import { query } from '../urls';

export function tableAddress(file: string): string {
  return `tables${query({ file })}`;
}

/** A line is left to the file editor, since a row may take several. */
export function locateTable({ file, line }: { file: string; line?: number }, bot: Bot): string | undefined {
  return !line && [...tableFiles(bot).values()].includes(file) ? tableAddress(file) : undefined;
}
