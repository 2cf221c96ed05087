import type { ReactNode } from 'react';
import { CodeEditor } from '../../editor/code-editor';
import type { EditorProps } from '../../editor/types';

const LINE_HEIGHT = 21;
const options = { folding: false, lineNumbersMinChars: 2, lineDecorationsWidth: 8, wordWrap: 'off' } as const;

/** JavaScript in a box that grows with it. */
export function ScriptEditor(props: Omit<EditorProps, 'language'>): ReactNode {
  const lines = Math.min(Math.max(props.value.split('\n').length + 1, 4), 18);
  return (
    <div
      style={{ height: lines * LINE_HEIGHT + 22 }}
      className="flex flex-col overflow-hidden rounded-lg border border-line-strong focus-within:border-accent"
    >
      <CodeEditor language="javascript" options={options} {...props} />
    </div>
  );
}
