import type { ReactNode } from 'react';
import { type Binding, memberOf, recordOf } from '../../../kit/forms/binding';
import { Fields } from '../../../kit/forms/controls/object';
import { Field } from '../../../kit/ui/field';
import { Disclosure } from '../../../kit/ui/layout';
import { TagInput } from '../../../kit/ui/tag-input';
import type { StageKey } from './stages';

/** The keys that only some of a stage's methods read. */
const readBy: Partial<Record<StageKey, Record<string, string[]>>> = {
  chunk: {
    size: ['recursive', 'sentences'],
    overlap: ['recursive', 'sentences'],
    headings: ['recursive', 'sentences'],
  },
  vectors: {
    model: ['provider'],
    folder: ['onnx'],
    query_prefix: ['provider', 'onnx'],
    passage_prefix: ['provider', 'onnx'],
  },
  rephrase: { queries: ['several'], model: ['auto', 'rewrite', 'hyde', 'several'] },
  fuse: { keyword_weight: ['weighted'], k: ['reciprocal_rank'] },
  rerank: {
    model: ['provider', 'rankgpt'],
    folder: ['onnx'],
    window: ['rankgpt'],
    step: ['rankgpt'],
    batch_size: ['provider', 'onnx'],
  },
};

/** A stage's form, with the model that the chosen method needs right under it, and nothing that it ignores. */
export function StageFields({ stage, field }: { stage: StageKey; field: Binding }): ReactNode {
  const shapes = field.shape.type === 'object' ? field.shape.fields : {};
  const method = String(recordOf(field).method ?? shapes.method?.default);
  const methodsOf = readBy[stage] ?? {};
  const ignored = Object.keys(methodsOf).filter((key) => !methodsOf[key]?.includes(method));
  const first = ['method', ...['model', 'folder'].filter((key) => methodsOf[key]?.includes(method))];
  return (
    <>
      <Fields field={field} only={first} expanded />
      <Fields field={field} omit={[...first, ...ignored, 'separators']} />
      {shapes.separators && method !== 'whole' && (
        <Separators field={memberOf(field, 'separators', shapes.separators)} />
      )}
    </>
  );
}

/** Separators are mostly white space, which a plain list of tags would not show. */
function Separators({ field }: { field: Binding }): ReactNode {
  const given = field.value ?? field.shape.default;
  const shown = (Array.isArray(given) ? given : []).map((text) =>
    String(text).replaceAll('\n', '\\n').replaceAll(' ', '␣'),
  );
  const set = (texts: string[]) =>
    field.set(
      texts.length > 0 ? texts.map((text) => text.replaceAll('\\n', '\n').replace(/␣|\\s/g, ' ')) : undefined,
    );
  return (
    <Disclosure summary="Separators">
      <Field label="Tried in this order" hint="Type \n for a line break and \s for a space.">
        <TagInput value={shown} onChange={set} />
      </Field>
    </Disclosure>
  );
}
