import type { YamlEdit } from './yaml/edit';

/** Keys and list positions from the top of a YAML file down to one value. */
export type Path = readonly (string | number)[];

/** A value in a bot's file. `file` is relative to the bot's folder, with forward slashes. */
export interface Place {
  file: string;
  path: Path;
}

/** An edit that mends a problem, offered where there is an obvious one. */
export interface Fix {
  label: string;
  file: string;
  edit: YamlEdit;
  /** Further edits, which are made and undone with the first. */
  also?: { file: string; edit: YamlEdit }[];
}

export interface Problem {
  severity: 'error' | 'warning';
  code: string;
  file: string;
  /** Counted from 1. */
  line: number;
  /** Names the cause and, where there is one, the remedy. */
  message: string;
  path?: Path;
  fix?: Fix;
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}
