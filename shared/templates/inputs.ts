export interface Variable {
  name: string;
  /** The line on which the template first uses it. */
  line: number;
  /** The template asks whether it is there, or has a default for it. */
  optional: boolean;
  /** How the template reads it, so that a form can offer the right kind of value. */
  shape: 'text' | 'list' | 'record';
  /** The fields read from the record, or from the list's items. */
  fields: string[];
}

export interface Flag {
  name: string;
  line: number;
  /** Absent for a flag that is true or false. */
  values?: string[];
  acceptsOthers?: boolean;
}

export type FlagDeclarations = ReadonlyMap<string, { values?: string[] }>;

export interface Include {
  reference: string;
  line: number;
  optional: boolean;
  /** The tag, if the included text could simply take its place. */
  span?: { at: number; end: number };
  /** Names that the including template has set by then. */
  provides: ReadonlySet<string>;
}

export interface Inputs {
  variables: Variable[];
  flags: Flag[];
}
