import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useCan } from '../ui/actor';
import { baseOptions, monaco } from './monaco';
import type { DiffEditorProps, Editor, EditorProps } from './types';
import { createModel, setText, useEditor } from './use-editor';

function useReadOnly({ readOnly = false }: EditorProps): boolean {
  return !useCan('editor') || readOnly;
}

export function MonacoEditor(props: EditorProps): ReactNode {
  const { label, options } = props;
  const readOnly = useReadOnly(props);
  const host = useRef<HTMLDivElement>(null);
  const [firstText] = useState(props.value);
  const [editor, setEditor] = useState<Editor>();

  useLayoutEffect(() => {
    const model = createModel(firstText);
    const created = monaco.editor.create(host.current as HTMLElement, { ...baseOptions, model });
    setEditor(created);
    return () => {
      created.dispose();
      model.dispose();
    };
  }, [firstText]);

  useLayoutEffect(
    () => editor?.updateOptions({ ariaLabel: label, readOnly, ...options }),
    [editor, label, readOnly, options],
  );
  useEditor(editor, props);
  return <div ref={host} className="absolute inset-0" />;
}

export function MonacoDiffEditor(props: DiffEditorProps): ReactNode {
  const { original, originalLabel, label, options, originalLanguage = props.language } = props;
  const readOnly = useReadOnly(props);
  const host = useRef<HTMLDivElement>(null);
  const [firstTexts] = useState({ original, modified: props.value });
  const [diff, setDiff] = useState<monaco.editor.IStandaloneDiffEditor>();

  useLayoutEffect(() => {
    const models = { original: createModel(firstTexts.original), modified: createModel(firstTexts.modified) };
    const created = monaco.editor.createDiffEditor(host.current as HTMLElement, {
      ...baseOptions,
      enableSplitViewResizing: false,
      glyphMargin: false,
      lineDecorationsWidth: 18,
      ignoreTrimWhitespace: false,
      renderGutterMenu: false,
      renderMarginRevertIcon: false,
      renderOverviewRuler: false,
      useInlineViewWhenSpaceIsLimited: false,
    });
    const view = created.createViewModel(models);
    created.setModel(view);
    setDiff(created);
    return () => {
      // In this order, a comparison still under way is dropped without an error.
      created.setModel(null);
      for (const part of [view, created, models.original, models.modified]) part.dispose();
    };
  }, [firstTexts]);

  useLayoutEffect(() => {
    const labels = { originalAriaLabel: originalLabel, modifiedAriaLabel: label };
    diff?.updateOptions({ ...labels, readOnly, ...options });
  }, [diff, originalLabel, label, readOnly, options]);
  useEditor(diff?.getModifiedEditor(), props);

  useLayoutEffect(() => {
    const model = diff?.getModel()?.original;
    if (!model) return;
    monaco.editor.setModelLanguage(model, originalLanguage);
    setText(model, original);
  }, [diff, original, originalLanguage]);

  return <div ref={host} className="absolute inset-0" />;
}
