import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { useTheme } from '../ui/theme';
import { assistants } from './assist';
import { monaco } from './monaco';
import { applyEditorTheme } from './theme';
import type { Editor, EditorProps, Marker, Model } from './types';

const setupsDone = new WeakSet<object>();

export function createModel(text: string): Model {
  const model = monaco.editor.createModel(text);
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  model.updateOptions({ tabSize: 2, insertSpaces: true });
  return model;
}

/** Replaces only the part that differs, so that the cursor and the scroll position stay. */
export function setText(model: Model, wanted: string): void {
  const [old, text] = [model.getValue(), wanted.replace(/\r\n?/g, '\n')];
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  const isLowSurrogate = (index: number) => /[\udc00-\udfff]/.test(old.charAt(index));
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  if (isLowSurrogate(head)) head--;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (isLowSurrogate(old.length - tail)) tail--;
  const range = monaco.Range.fromPositions(model.getPositionAt(head), model.getPositionAt(old.length - tail));
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: text.slice(head, text.length - tail) }], () => null);
  model.pushStackElement();
}

function toMarker(model: Model, { severity, message, line, column, endColumn }: Marker) {
  const row = Math.min(Math.max(line, 1), model.getLineCount());
  return {
    message,
    severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    startLineNumber: row,
    endLineNumber: row,
    startColumn: column ?? Math.max(1, model.getLineFirstNonWhitespaceColumn(row)),
    endColumn: endColumn ?? model.getLineMaxColumn(row),
  };
}

/** Keeps a mounted editor in step with its props. */
export function useEditor(editor: Editor | undefined, props: EditorProps): void {
  const { value, language, setup, markers, line, added, complete, hover } = props;
  const model = editor?.getModel();
  const theme = useTheme();
  const isSetting = useRef(false);
  const onMount = useEffectEvent((mounted: Editor) => props.onMount?.(mounted, monaco));
  const onChange = useEffectEvent((text: string) => props.onChange?.(text));

  useLayoutEffect(() => applyEditorTheme(theme), [theme]);

  useLayoutEffect(() => {
    if (setup && !setupsDone.has(setup)) {
      setupsDone.add(setup);
      setup(monaco);
    }
    if (model) monaco.editor.setModelLanguage(model, language);
  }, [model, language, setup]);

  useLayoutEffect(() => {
    if (!model) return;
    isSetting.current = true;
    setText(model, value);
    isSetting.current = false;
  }, [model, value]);

  useLayoutEffect(() => {
    if (!editor) return;
    const listener = editor.onDidChangeModelContent(() => isSetting.current || onChange(editor.getValue()));
    onMount(editor);
    return () => listener.dispose();
  }, [editor]);

  useEffect(() => {
    if (model) assistants.set(model, { complete, hover });
  }, [model, complete, hover]);

  useEffect(() => {
    if (model)
      monaco.editor.setModelMarkers(
        model,
        'studio',
        (markers ?? []).map((marker) => toMarker(model, marker)),
      );
  }, [model, markers]);

  useEffect(() => {
    if (!editor || !model || !added) return;
    const marks = editor.createDecorationsCollection(
      added.map(({ start, end }) => ({
        range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
        options: { className: 'bg-good-soft' },
      })),
    );
    return () => marks.clear();
  }, [editor, model, added]);

  useEffect(() => {
    if (!editor || !line) return;
    editor.setPosition({ lineNumber: line, column: 1 });
    editor.revealLineInCenterIfOutsideViewport(line);
    const highlight = editor.createDecorationsCollection([
      {
        range: new monaco.Range(line, 1, line, 1),
        options: { isWholeLine: true, className: 'bg-accent-soft' },
      },
    ]);
    const listener = editor.onDidChangeCursorPosition(() => highlight.clear());
    return () => {
      listener.dispose();
      highlight.clear();
    };
  }, [editor, line]);
}
