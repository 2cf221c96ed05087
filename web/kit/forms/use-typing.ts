import type { Shape } from '@repartee/shared/bot/schema/shape';
import { useState } from 'react';
import { safeParse } from 'zod';
import { useCan } from '../ui/actor';
import type { Binding } from './binding';
import { useForm } from './form-context';

/** How a value is shown in a text box, and read back from it. */
export interface TextCodec {
  show(value: unknown): string;
  read(text: string): unknown;
}

const asText: TextCodec = { show: (value) => (value == null ? '' : String(value)), read: (text) => text };

/** The space after each word as it is typed would make YAML quote the text, and the quotes would stay. */
export const asProse: TextCodec = { ...asText, read: (text) => text.replace(/(?<=\S) +$/, '') };

/** A number when the text is just how that number prints, so "007" and a half-typed "1." stay text. */
export function numberOrText(text: string): number | string {
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

function faultOf(shape: Shape, value: unknown): string | undefined {
  const issue = safeParse(shape.schema, value).error?.issues[0];
  if (!issue) return undefined;
  if (value === '') return 'This cannot be empty.';
  if (shape.type !== 'number') return issue.message;
  const from = shape.min === undefined ? '' : ` ${shape.min === value ? 'above' : 'from'} ${shape.min}`;
  return `Use a ${shape.integer ? 'whole ' : ''}number${from}${shape.max === undefined ? '' : ` up to ${shape.max}`}.`;
}

interface Typing {
  text: string;
  fault: string | undefined;
  type(text: string): void;
}

/**
 * Writes each keystroke through to the file. The box keeps the very text that was typed until the value is
 * changed from elsewhere, and a text that would break the file stays in the box only.
 */
export function useTyping(field: Binding, { show, read }: TextCodec = asText): Typing {
  const [draft, setDraft] = useState<{ text: string; value: unknown; fault: string | undefined }>();
  // A viewer's edit of a file is refused, so the box must not keep it.
  const { file } = useForm();
  const keepsText = useCan('editor') || file === undefined;
  const live = keepsText && draft && draft.value === field.value ? draft : undefined;
  return {
    text: live?.text ?? show(field.value),
    fault: live?.fault,
    type(text) {
      const { shape } = field;
      const value = text === '' && shape.optional && shape.default !== '' ? undefined : read(text);
      const fault = value === undefined ? undefined : faultOf(shape, value);
      setDraft({ text, fault, value: fault ? field.value : value });
      if (!fault) field.set(value, field.path.join('/'));
    },
  };
}

/** A default is shown as the placeholder, since an empty box means the default. */
export function placeholderOf({ shape, label }: Binding, bare?: boolean): string | undefined {
  const isShowable =
    (typeof shape.default === 'string' && shape.default !== '') || typeof shape.default === 'number';
  return isShowable ? String(shape.default) : (shape.placeholder ?? (bare ? label : undefined));
}
