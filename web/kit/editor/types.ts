import type * as monaco from 'monaco-editor/editor';

export type Monaco = typeof monaco;
export type Editor = monaco.editor.IStandaloneCodeEditor;
export type Model = monaco.editor.ITextModel;

export interface Marker {
  severity: 'error' | 'warning';
  message: string;
  /** Lines and columns count from 1. With no columns, the line's text is marked. */
  line: number;
  column?: number;
  endColumn?: number;
}

export interface Suggestion {
  label: string;
  /** In place of the label; `$1` and `$0` are stops for the cursor. */
  snippet?: string;
  detail?: string;
  kind?: 'Variable' | 'Function' | 'Keyword' | 'File' | 'Property' | 'Snippet';
  /** The offset from which text is replaced; by default, the start of the word. */
  from?: number;
}

export interface EditorProps {
  value: string;
  /** Must update `value` at once: a `value` that differs from the editor's text replaces it. */
  onChange?(value: string): void;
  /** The accessible name. */
  label: string;
  /** `yaml`, `markdown`, `javascript`, `plaintext`, or one that `setup` registers. */
  language: string;
  /** Runs once for all editors, to register a language. Keep it a module-level function. */
  setup?(monaco: Monaco): void;
  readOnly?: boolean;
  markers?: readonly Marker[];
  /** Scrolled to, with the cursor put on it, whenever it changes. */
  line?: number;
  /** Stretches of `value` to show as new, by their offsets. */
  added?: readonly { start: number; end: number }[];
  complete?(text: string, offset: number): Suggestion[];
  /** Plain text to show while the pointer rests on an offset. */
  hover?(text: string, offset: number): string | undefined;
  options?: monaco.editor.IEditorOptions;
  /** For whatever the props above do not cover. In a diff, this is the editable side. */
  onMount?(editor: Editor, monaco: Monaco): void;
  /** The editor fills a flex column; elsewhere, give it a height. */
  className?: string;
}

export interface DiffEditorProps extends EditorProps {
  /** The left side, which is never editable. */
  original: string;
  originalLabel: string;
  originalLanguage?: string;
  options?: monaco.editor.IDiffEditorOptions;
}
