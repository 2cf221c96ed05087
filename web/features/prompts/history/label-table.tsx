import { DEFAULT_LABEL, weightsOf } from '@repartee/shared/bot/schema/prompt-labels';
import { moveLabel } from '@repartee/shared/prompts/edits';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { labelsOf } from '@repartee/shared/prompts/reference';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { edit } from '../../../kit/bot/store';
import { Button, IconButton } from '../../../kit/ui/button';
import { Table } from '../../../kit/ui/table';

export function LabelTable({
  entry,
  onEdit,
}: {
  entry: PromptEntry;
  onEdit(label: string): void;
}): ReactNode {
  const { name } = entry;
  return (
    <div className="overflow-hidden rounded-lg border border-b-0">
      <Table aria-label="Labels" className="[&_td]:align-middle">
        <thead>
          <tr>
            <th>Label</th>
            <th>Leads to</th>
            <th>In a flow</th>
            <th>
              <span className="sr-only">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {labelsOf(entry).map(([label, target]) => {
            const weights = weightsOf(target);
            const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
            const shares = weights.map(([version, weight]) =>
              weights.length > 1 ? `${version} for ${Math.round((100 * weight) / total)}%` : version,
            );
            const isDefault = label === DEFAULT_LABEL;
            return (
              <tr key={label}>
                <td className="font-medium">{label}</td>
                <td>{shares.join(', ')}</td>
                <td className="font-mono text-muted text-sm">{isDefault ? name : `${name}@${label}`}</td>
                <td className="py-1">
                  <div className="flex justify-end gap-1">
                    {!isDefault && (
                      <IconButton
                        needs="editor"
                        size="sm"
                        icon={Trash2}
                        label={`Remove ${label}`}
                        onClick={() =>
                          edit(`Remove the label ${label}`, (files) =>
                            moveLabel(files, name, label, undefined),
                          )
                        }
                      />
                    )}
                    <Button
                      needs="editor"
                      size="sm"
                      aria-label={`Move or split ${label}`}
                      onClick={() => onEdit(label)}
                    >
                      Move or split
                    </Button>
                  </div>
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </div>
  );
}
