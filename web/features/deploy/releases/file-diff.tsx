import type { ReactNode } from 'react';
import { CodeEditor, DiffEditor } from '../../../kit/editor/code-editor';
import { languageOf } from '../../../kit/editor/file-editor';
import { count } from '../../../kit/ui/format';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { type Sides, useChangedFile } from './queries';

const diffOptions = { renderSideBySide: false, hideUnchangedRegions: { enabled: true } };

export function FileDiff({ sides, path }: { sides: Sides; path: string }): ReactNode {
  const { data, error } = useChangedFile(sides, path);
  if (error) return <Notice tone="bad">{error.message}</Notice>;
  if (!data) return <Loading />;
  const { before, after } = data;
  const present = [before, after].filter((side) => side !== null);
  if (present.some(({ text }) => text === undefined)) {
    return (
      <p className="pr-3 pb-1.5 pl-8 text-muted text-sm">
        This file is not plain text, or is too large to show:{' '}
        {present.map(({ size }) => count(size, 'byte')).join(', then ')}.
      </p>
    );
  }
  const shared = { label: path, language: languageOf(path), readOnly: true, className: 'my-1 h-64 border-y' };
  if (!before || !after) return <CodeEditor {...shared} value={present[0]?.text ?? ''} />;
  return (
    <DiffEditor
      {...shared}
      original={before.text ?? ''}
      originalLabel={`${path}, before`}
      value={after.text ?? ''}
      options={diffOptions}
    />
  );
}
