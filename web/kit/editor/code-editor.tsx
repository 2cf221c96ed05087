import { lazy, type ReactNode, Suspense } from 'react';
import { cn } from '../ui/cn';
import { Loading } from '../ui/spinner';
import type { DiffEditorProps, EditorProps } from './types';

const LazyEditor = lazy(async () => ({ default: (await import('./monaco-editors')).MonacoEditor }));
const LazyDiffEditor = lazy(async () => ({ default: (await import('./monaco-editors')).MonacoDiffEditor }));

function EditorBox({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  // React Flow leaves alone the keys pressed inside `nokey`.
  return (
    <div className={cn('nokey relative min-h-0 min-w-0 grow', className)}>
      <Suspense fallback={<Loading label="Loading the editor" />}>{children}</Suspense>
    </div>
  );
}

/** Monaco, loaded when first shown. Give it a `key` per document, so that each has its own undo history. */
export function CodeEditor(props: EditorProps): ReactNode {
  return (
    <EditorBox className={props.className}>
      <LazyEditor {...props} />
    </EditorBox>
  );
}

/** `original` on the left and `value` on the right, with changed words marked. */
export function DiffEditor(props: DiffEditorProps): ReactNode {
  return (
    <EditorBox className={props.className}>
      <LazyDiffEditor {...props} />
    </EditorBox>
  );
}
