import {
  type Assertion,
  type AssertionName,
  assertionNames,
  keyOf,
  kindOf,
  type SpelledAssertion,
  toolCallSchema,
} from '@repartee/shared/bot/schema/assertions';
import { cellText } from '@repartee/shared/files/table';
import type { Json } from '@repartee/shared/json';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import { parseLooseJson } from '@repartee/shared/models/loose-json';
import { withoutUndefined } from '@repartee/shared/prompts/front-matter';
import { expressionError, templateError } from '@repartee/shared/templates/text';
import { missingColumnOf, spellColumn } from '@repartee/shared/testing/prompt-eval/check-columns';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Button, IconButton } from '../../../kit/ui/button';
import { Input, Textarea } from '../../../kit/ui/input';
import { Select } from '../../../kit/ui/select';
import { Checkbox } from '../../../kit/ui/toggles';

const KINDS = assertionNames.map((value) => ({ value, label: kindOf(value).label }));

const HINTS: Partial<Record<AssertionName, string>> = {
  script:
    'JavaScript, in a sandbox. It sees output, json, tools, cites, ms and cost, and gives true, false, a score or { pass, reason }.',
  calls_tool: 'its name, or {"name": "find_order", "arguments": {"id": 1042}}.',
};

const startOf = (kind: AssertionName): Assertion => ({
  kind,
  negated: false,
  value: kind === 'supported' || kindOf(kind).example,
});

export function faultOf({ kind, value, threshold = 0 }: Assertion): string | undefined {
  if (!(threshold >= 0 && threshold <= 1)) return 'The score is from 0 to 1.';
  if (typeof value !== 'string') return undefined;
  if (kind === 'script') return undefined;
  if (kind.startsWith('max_') && !value.includes('{{'))
    return value.trim() && Number(value) >= 0 ? undefined : 'Give a number.';
  if (kind === 'calls_tool' && /^\s*\{\s*"/.test(value))
    return toolCallSchema.safeParse(parseLooseJson(value)).success
      ? undefined
      : `Write it as ${HINTS.calls_tool}`;
  if (kind === 'json_schema')
    return isJsonObject(parseLooseJson(value)) ? undefined : 'Write the schema as a JSON object.';
  return (kind === 'expression' ? expressionError(value) : templateError(value))?.message;
}

function CheckRow({
  check,
  label,
  columns,
  onChange,
  onRemove,
}: {
  check: Assertion;
  label: string;
  columns?: string[];
  onChange(check: Assertion): void;
  onRemove(): void;
}): ReactNode {
  const { kind, negated, value, threshold, model } = check;
  const { threshold: usual, usesModel } = kindOf(kind);
  const models = Object.keys(useBot().settings.models);
  const fault = faultOf(check) ?? (columns && missingColumnOf(check, columns));

  /** A column takes the place of one that stands alone, and else follows the text. */
  function insert(column: string): void {
    const text = cellText(value as Json).replace(/^\s*\{\{[^{}]*\}\}\s*$/, '');
    onChange({ ...check, value: text + column });
  }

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
      {columns && value !== true && !kindOf(kind).isCode && (
        <div className="flex flex-wrap items-center gap-1 text-muted text-sm">
          Use a column:
          {columns.map((column) => (
            <Button key={column} size="sm" onClick={() => insert(spellColumn(column, columns))}>
              {column}
            </Button>
          ))}
        </div>
      )}
      {!fault && HINTS[kind] && <p className="text-muted text-sm first-letter:uppercase">{HINTS[kind]}</p>}
      {fault && (
        <p role="alert" className="text-bad text-sm">
          {fault}
        </p>
      )}
    </li>
  );
}

/** The check as a file holds it. What was typed for a limit or a tool call is stored as data. */
export function spell({ kind, negated, value, ...options }: Assertion): SpelledAssertion {
  const isData =
    typeof value === 'string' &&
    (kind.startsWith('max_') || kind === 'calls_tool') &&
    /^\s*([\d.]|\{\s*")/.test(value);
  return withoutUndefined({
    [keyOf(kind, negated)]: (isData ? parseLooseJson(value) : value) ?? value,
    ...options,
  });
}

export function CheckList({
  checks,
  columns,
  onChange,
}: {
  checks: Assertion[];
  /** Those of the data set, if one is chosen. */
  columns?: string[];
  onChange(checks: Assertion[]): void;
}): ReactNode {
  return (
    <>
      {checks.length > 0 && (
        <ul className="flex flex-col gap-2">
          {[...checks.entries()].map(([position, check]) => (
            <CheckRow
              key={position}
              {...{ check, columns }}
              label={`Check ${position + 1}`}
              onChange={(next) => onChange(checks.with(position, next))}
              onRemove={() => onChange(checks.toSpliced(position, 1))}
            />
          ))}
        </ul>
      )}
      <Button variant="dashed" icon={Plus} onClick={() => onChange([...checks, startOf('contains')])}>
        Add a check
      </Button>
    </>
  );
}
