import { labelNameSchema, weightsOf } from '@repartee/shared/bot/schema/prompt-labels';
import { moveLabel } from '@repartee/shared/prompts/edits';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { labelsOf } from '@repartee/shared/prompts/reference';
import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { edit } from '../../../kit/bot/store';
import { Button, IconButton } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Input } from '../../../kit/ui/input';
import { Select } from '../../../kit/ui/select';

/** With no `label`, it adds one. */
export function LabelDialog({
  entry,
  label,
  onClose,
}: {
  entry: PromptEntry;
  label?: string;
  onClose(): void;
}): ReactNode {
  const versions = entry.versions.map(({ version }) => version);
  const labels = new Map(labelsOf(entry));
  const [name, setName] = useState(label ?? (labels.has('staging') ? '' : 'staging'));
  const [parts, setParts] = useState(() =>
    weightsOf(labels.get(label ?? '') ?? versions[0] ?? '').map(([version, weight]) => ({
      version,
      weight: String(weight),
    })),
  );
  const unused = versions.filter((version) => !parts.some((part) => part.version === version));
  const isSplit = parts.length > 1;
  const total = parts.reduce((sum, { weight }) => sum + Number(weight), 0);
  const fault =
    !label && labels.has(name)
      ? 'There is already such a label.'
      : labelNameSchema.safeParse(name).error?.issues[0]?.message;

  function save(): void {
    const target = isSplit
      ? Object.fromEntries(parts.map(({ version, weight }) => [version, Number(weight)]))
      : parts[0]?.version;
    if (!fault && edit(`Move the label ${name}`, (files) => moveLabel(files, entry.name, name, target)))
      onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={Boolean(fault)}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      size="sm"
      title={label ? `Move ${label}` : 'Add a label'}
      description="With several versions, visitors are split by weight, and each stays on one."
      onClose={onClose}
      onSubmit={save}
      footer={footer}
    >
      {!label && (
        <Field label="Name" error={name ? fault : undefined}>
          <Input value={name} onChange={(event) => setName(event.target.value)} />
        </Field>
      )}
      {[...parts.entries()].map(([position, part]) => (
        <div key={position} className="flex items-center gap-2">
          <Select
            aria-label={`Version ${position + 1}`}
            className="flex-1"
            value={part.version}
            options={versions.filter((version) => version === part.version || unused.includes(version))}
            onChange={(version) => setParts(parts.with(position, { ...part, version }))}
          />
          {isSplit && (
            <>
              <Input
                aria-label={`Weight of ${part.version}`}
                type="number"
                min={0}
                step="any"
                className="w-20"
                value={part.weight}
                onChange={(event) => setParts(parts.with(position, { ...part, weight: event.target.value }))}
              />
              <span className="w-10 text-right text-muted tabular-nums">
                {Math.round((100 * Number(part.weight)) / (total || 1))}%
              </span>
              <IconButton
                icon={X}
                label={`Take out ${part.version}`}
                onClick={() => setParts(parts.toSpliced(position, 1))}
              />
            </>
          )}
        </div>
      ))}
      {unused[0] && (
        <Button
          variant="dashed"
          icon={Plus}
          onClick={() =>
            setParts([
              ...parts.map((part) => (isSplit ? part : { ...part, weight: '90' })),
              { version: unused[0] ?? '', weight: '10' },
            ])
          }
        >
          Send some visitors to another version
        </Button>
      )}
    </Dialog>
  );
}
