import { type ReactNode, useMemo } from 'react';
import { useProblems } from '../bot/problems';
import { editFile, useFile } from '../bot/store';
import { CodeEditor } from './code-editor';
import type { EditorProps } from './types';

export function languageOf(path: string): string {
  if (/\.(ya?ml|jsonl?)$/i.test(path)) return 'yaml';
  if (/\.md$/i.test(path)) return 'markdown';
  return /\.js$/i.test(path) ? 'javascript' : 'plaintext';
}

/** One of the bot's files, live both ways, with its problems marked. */
export function FileEditor({
  path,
  ...props
}: { path: string } & Partial<Omit<EditorProps, 'value' | 'onChange'>>): ReactNode {
  const text = useFile(path) ?? '';
  const problems = useProblems();
  const markers = useMemo(() => problems.filter(({ file }) => file === path), [problems, path]);
  return (
    <CodeEditor
      key={path}
      label={path}
      language={languageOf(path)}
      markers={markers}
      {...props}
      value={text}
      onChange={(next) => editFile(`Edit ${path}`, path, () => next, { coalesce: `text of ${path}` })}
    />
  );
}
