import {
  type Assertion,
  type AssertionName,
  assertionNames,
  keyOf,
  kindOf,
  readAssertions,
} from '@repartee/shared/bot/schema/assertions';
import { cellText } from '@repartee/shared/files/table';
import type { Json } from '@repartee/shared/json';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import { parseLooseJson } from '@repartee/shared/models/loose-json';
import { withoutUndefined } from '@repartee/shared/prompts/front-matter';
import { expressionError, templateError } from '@repartee/shared/templates/text';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Button, IconButton } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Input, Textarea } from '../../../kit/ui/input';
import { Select } from '../../../kit/ui/select';
import { Checkbox } from '../../../kit/ui/toggles';
import { setEvalSettings, useEvalSettings } from './eval-file';

const KINDS = assertionNames.map((value) => ({ value, label: kindOf(value).label }));

const startOf = (kind: AssertionName): Assertion => ({
  kind,
  negated: false,
  value: kind === 'supported' || kindOf(kind).example,
});

function faultOf({ kind, value, threshold = 0 }: Assertion): string | undefined {
  if (!(threshold >= 0 && threshold <= 1)) return 'The score is from 0 to 1.';
  if (typeof value !== 'string') return undefined;
  if (kind === 'json_schema')
    return isJsonObject(parseLooseJson(value)) ? undefined : 'Write the schema as a JSON object.';
  return (kind === 'expression' ? expressionError(value) : templateError(value))?.message;
}

function CheckRow({
  check,
  label,
  onChange,
  onRemove,
}: {
  check: Assertion;
  label: string;
  onChange(check: Assertion): void;
  onRemove(): void;
}): ReactNode {
  const { kind, negated, value, threshold, model } = check;
  const { threshold: usual, usesModel } = kindOf(kind);
  const models = Object.keys(useBot().settings.models);
  const fault = faultOf(check);
  return (
    <li className="flex flex-col gap-2 rounded-lg border p-2.5">
      <div className="flex items-center gap-2">
        <Select
          aria-label={`${label}: kind`}
          className="w-56"
          value={kind}
          options={KINDS}
          onChange={(next) => onChange({ ...startOf(next), negated })}
        />
        <Checkbox
          label="Must not"
          className="mr-auto shrink-0"
          checked={negated}
          onChange={(next) => onChange({ ...check, negated: next })}
        />
        <Input
          aria-label={`${label}: name`}
          placeholder="Name (optional)"
          className="w-36"
          value={check.name ?? ''}
          onChange={({ target }) => onChange({ ...check, name: target.value || undefined })}
        />
        {usesModel && (
          <Select
            aria-label={`${label}: model`}
            className="w-40"
            value={model ?? ''}
            options={[{ value: '', label: kind === 'judge' ? 'Default model' : 'By wording' }, ...models]}
            onChange={(next) => onChange({ ...check, model: next || undefined })}
          />
        )}
        {usual !== undefined && (
          <Input
            aria-label={`${label}: lowest score that passes`}
            title="The lowest score that passes"
            type="number"
            step="any"
            className="w-18"
            placeholder={String(usual)}
            value={threshold ?? ''}
            onChange={({ target }) =>
              onChange({ ...check, threshold: target.value === '' ? undefined : Number(target.value) })
            }
          />
        )}
        <IconButton icon={Trash2} label={`Remove ${label.toLowerCase()}`} onClick={onRemove} />
      </div>
      {value !== true && (
        <Textarea
          aria-label={`${label}: value`}
          rows={1}
          spellCheck={false}
          className="font-mono text-sm"
          value={cellText(value as Json)}
          onChange={({ target }) => onChange({ ...check, value: target.value })}
        />
      )}
      {fault && (
        <p role="alert" className="text-bad text-sm">
          {fault}
        </p>
      )}
    </li>
  );
}

export function ChecksDialog({ name, onClose }: { name: string; onClose(): void }): ReactNode {
  const settings = useEvalSettings(name);
  const indexes = [...useBot().yaml.index.keys()];
  const [checks, setChecks] = useState(() => settings.checks.flatMap(readAssertions));
  const [index, setIndex] = useState(settings.index ?? '');
  const isValid = !checks.some(faultOf);

  function save(): void {
    const spelled = checks.map(({ kind, negated, value, ...options }) =>
      withoutUndefined({ [keyOf(kind, negated)]: value, ...options }),
    );
    if (isValid && setEvalSettings(name, { index: index || undefined, checks: spelled })) onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!isValid}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      size="lg"
      title={`Checks for ${name}`}
      description="An answer passes if it passes all of these. Write {{ expected }} for the value in a column of its row; where that is empty, the check is skipped."
      onClose={onClose}
      onSubmit={save}
      footer={footer}
    >
      {checks.length > 0 && (
        <ul className="flex flex-col gap-2">
          {[...checks.entries()].map(([position, check]) => (
            <CheckRow
              key={position}
              check={check}
              label={`Check ${position + 1}`}
              onChange={(next) => setChecks(checks.with(position, next))}
              onRemove={() => setChecks(checks.toSpliced(position, 1))}
            />
          ))}
        </ul>
      )}
      <Button variant="dashed" icon={Plus} onClick={() => setChecks([...checks, startOf('contains')])}>
        Add a check
      </Button>
      <Field
        label="Context"
        hint="The passages that the prompt is given, and that an answer must be supported by."
      >
        <Select
          value={index}
          onChange={setIndex}
          options={[
            { value: '', label: "From the data set's context column" },
            ...indexes.map((value) => ({ value, label: `Search ${value} with each row's question` })),
          ]}
        />
      </Field>
    </Dialog>
  );
}
