import { printable } from '../../base/process/printable';

/** The options that every command has. */
export interface CommonOptions {
  json?: boolean;
  encoding?: string;
}

/** Prints a result for a person. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Prints text that a program may be reading: byte for byte, unless it goes to a terminal. */
export function printExactly(text: string): void {
  if (process.stdout.isTTY) print(text.replace(/\n$/, ''));
  else process.stdout.write(text);
}

/** Prints a result as one line of JSON. */
export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Tells of progress, apart from the results. */
export function inform(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  inform(`warning: ${message}`);
}

export function printError(message: string): void {
  inform(`error: ${message}`);
}
