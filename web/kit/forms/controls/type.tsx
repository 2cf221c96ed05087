import { messageOf } from '@repartee/shared/errors';
import type { JsonObject } from '@repartee/shared/json';
import { isJsonObject, schemaErrors } from '@repartee/shared/models/json-schema';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '../../ui/button';
import { Input, Textarea } from '../../ui/input';
import { Select } from '../../ui/select';
import { Segmented } from '../../ui/tabs';
import { TagInput } from '../../ui/tag-input';
import { inOrder } from '../../ui/text-block';
import { Checkbox } from '../../ui/toggles';
import { AddButton } from '../add-button';
import { recordOf } from '../binding';
import { type ControlProps, useProblemsAt } from '../form-context';
import { LabelledGroup } from '../labelled';
import {
  type FieldType,
  fieldsOf,
  fieldTypes,
  hasFields,
  type TypeField,
  typeOf,
  withFields,
} from './type-fields';

interface EditorProps {
  schema: JsonObject;
  onChange(schema: JsonObject, isTyping?: boolean): void;
}

const views = [
  { value: 'fields', label: 'Fields' },
  { value: 'schema', label: 'JSON Schema' },
];

/** A type, as a list of fields or as the JSON Schema that it is stored in. */
export function TypeControl({ field, bare }: ControlProps): ReactNode {
  const schema = recordOf(field) as JsonObject;
  const [view, setView] = useState(hasFields(schema) ? 'fields' : 'schema');
  const problems = useProblemsAt(field.path);
  const onChange = (next: JsonObject, isTyping?: boolean) =>
    field.set(next, isTyping ? field.path.join('/') : undefined);
  const aside = (
    <Segmented aria-label={`View of ${field.label}`} value={view} onChange={setView} options={views} />
  );
  return (
    <LabelledGroup {...{ field, bare, aside, problems }}>
      {view === 'schema' ? (
        <SchemaText {...{ schema, onChange }} label={`${field.label} as JSON Schema`} />
      ) : hasFields(schema) ? (
        <FieldList {...{ schema, onChange }} />
      ) : (
        <p className="text-muted text-sm">This type is not a set of fields. Edit it as JSON Schema.</p>
      )}
    </LabelledGroup>
  );
}

function SchemaText({ schema, onChange, label }: EditorProps & { label: string }): ReactNode {
  const saved = JSON.stringify(schema, null, 2);
  const [draft, setDraft] = useState<{ text: string; saved: string; fault?: string }>();
  const live = draft?.saved === saved ? draft : undefined;
  function type(text: string) {
    try {
      const next = JSON.parse(text);
      if (!isJsonObject(next)) throw new Error('A schema is an object, in braces.');
      schemaErrors(next, {});
      setDraft({ text, saved: JSON.stringify(next, null, 2) });
      onChange(next, true);
    } catch (error) {
      setDraft({ text, saved, fault: messageOf(error) });
    }
  }
  return (
    <>
      <Textarea
        aria-label={label}
        aria-invalid={live?.fault !== undefined}
        rows={4}
        spellCheck={false}
        className="font-mono text-sm"
        value={live?.text ?? saved}
        onChange={({ target }) => type(target.value)}
      />
      {live?.fault && <p className="wrap-anywhere text-bad text-sm">Not saved. {live.fault}</p>}
    </>
  );
}

function FieldList({ schema, onChange }: EditorProps): ReactNode {
  const fields = fieldsOf(schema);
  const names = fields.map(({ name }) => name);
  const [added, setAdded] = useState<number>();
  function add() {
    let number = fields.length + 1;
    while (names.includes(`field_${number}`)) number++;
    setAdded(fields.length);
    onChange(
      withFields(schema, [
        ...fields,
        { name: `field_${number}`, isOptional: false, item: fieldTypes.text.schema, description: '' },
      ]),
    );
  }
  return (
    <div className="flex flex-col gap-1.5">
      {inOrder(fields, (field, index) => (
        <FieldRow
          field={field}
          isNew={index === added}
          taken={names.toSpliced(index, 1)}
          onChange={(next, isTyping) =>
            onChange(
              withFields(schema, next ? fields.with(index, next) : fields.toSpliced(index, 1)),
              isTyping,
            )
          }
        />
      ))}
      <AddButton onClick={add}>Add field</AddButton>
    </div>
  );
}

const typeOptions = Object.entries(fieldTypes).map(([value, { label }]) => ({
  value: value as FieldType,
  label,
}));

interface FieldRowProps {
  field: TypeField;
  isNew: boolean;
  taken: string[];
  onChange(field: TypeField | undefined, isTyping?: boolean): void;
}

function FieldRow({ field, isNew, taken, onChange }: FieldRowProps): ReactNode {
  const { name, item, list, isOptional, description } = field;
  // A name that is empty, taken or all digits (which would reorder the fields) stays in the box only.
  const [held, setHeld] = useState<string>();
  const type = typeOf(item);
  function rename(text: string) {
    const isUsable = /\D/.test(text) && !taken.includes(text);
    setHeld(isUsable ? undefined : text);
    if (isUsable) onChange({ ...field, name: text }, true);
  }
  return (
    <fieldset
      aria-label={`Field ${name}`}
      className="@container flex min-w-0 flex-col gap-1.5 rounded-lg border bg-canvas p-1.5"
    >
      <div className="flex items-center gap-1.5">
        <Input
          aria-label="Name"
          aria-invalid={held !== undefined}
          autoFocus={isNew}
          spellCheck={false}
          className="flex-1 font-mono text-sm"
          value={held ?? name}
          onFocus={({ target }) => isNew && target.select()}
          onChange={({ target }) => rename(target.value)}
          onBlur={() => setHeld(undefined)}
        />
        <Select
          aria-label="Type"
          placeholder="Custom"
          className="w-[40%] max-w-36"
          value={type}
          options={typeOptions}
          onChange={(next) => onChange({ ...field, item: fieldTypes[next].schema })}
        />
        <IconButton
          needs="editor"
          icon={X}
          size="sm"
          label={`Remove ${name}`}
          onClick={() => onChange(undefined)}
        />
      </div>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
        <Input
          aria-label="Description"
          placeholder="What it means, for the model"
          className="@md:w-auto @md:flex-1"
          value={description}
          onChange={({ target }) => onChange({ ...field, description: target.value }, true)}
        />
        <Checkbox
          label="List"
          checked={list !== undefined}
          onChange={(isList) => onChange({ ...field, list: isList ? {} : undefined })}
        />
        <Checkbox
          label="Optional"
          checked={isOptional}
          onChange={(next) => onChange({ ...field, isOptional: next })}
        />
      </div>
      {type === 'choice' && (
        <TagInput
          aria-label="Choices"
          placeholder="Type a choice, then Enter"
          value={[item.enum ?? []].flat().map(String)}
          onChange={(choices) => onChange({ ...field, item: { ...item, enum: choices } })}
        />
      )}
      {type === 'group' && (
        <div className="border-l-2 pl-1.5">
          <FieldList
            schema={item}
            onChange={(next, isTyping) => onChange({ ...field, item: next }, isTyping)}
          />
        </div>
      )}
    </fieldset>
  );
}
