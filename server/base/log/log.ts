import { printable } from '../process/printable';

export const LEVELS = ['debug', 'info', 'warn', 'error'] as const;
export type Level = (typeof LEVELS)[number];

/** Ids, names and numbers. Never what a visitor wrote, and never a secret. */
export type Fields = Record<string, string | number | boolean | null | undefined>;

export interface LogEntry extends Fields {
  time: string;
  level: Level;
  message: string;
}

export interface LogSettings {
  level: Level;
  format: 'text' | 'json';
  /** Removes secrets from a warning or an error, which may quote what another program said. */
  redact(text: string): string;
  onError?(entry: LogEntry): void;
}

const LONGEST_TEXT = 4000;
/** If nothing reads the log, lines are dropped and memory does not grow. */
const MOST_UNREAD_BYTES = 2 ** 20;

let settings: LogSettings = { level: 'warn', format: 'text', redact: (text) => text };

/** Gives the settings that it replaces. */
export function configureLog(changes: Partial<LogSettings>): LogSettings {
  const before = settings;
  settings = { ...before, ...changes };
  return before;
}

function write(level: Level, message: string, fields: Fields = {}): void {
  if (LEVELS.indexOf(level) < LEVELS.indexOf(settings.level)) return;
  const entry: LogEntry = { time: new Date().toISOString(), level, message, ...fields };
  if (level === 'warn' || level === 'error') {
    for (const [name, value] of Object.entries(entry))
      if (typeof value === 'string' && name !== 'level')
        entry[name] = settings.redact(value).slice(0, LONGEST_TEXT);
  }
  if (level === 'error') settings.onError?.(entry);
  if (process.stderr.writableLength > MOST_UNREAD_BYTES) return;
  const line = settings.format === 'json' ? JSON.stringify(entry) : printable(asText(entry));
  process.stderr.write(`${line}\n`);
}

function asText({ time: _, level, message, stack, ...fields }: LogEntry): string {
  const pairs = Object.entries(fields).flatMap(([name, value]) => (value == null ? [] : `${name}=${value}`));
  const line = [`${level === 'warn' ? 'warning' : level}:`, message, ...pairs].join(' ');
  return stack ? `${line}\n${stack}` : line;
}

/** The server's log, on standard error. An error also goes to the error webhook. */
export const log: Record<Level, (message: string, fields?: Fields) => void> = {
  debug: (message, fields) => write('debug', message, fields),
  info: (message, fields) => write('info', message, fields),
  warn: (message, fields) => write('warn', message, fields),
  error: (message, fields) => write('error', message, fields),
};
