import { asList } from '@repartee/shared/bot/schema/fields';
import { ArrowRight, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { Button, IconButton } from '../../../kit/ui/button';
import { PanelBody } from '../../../kit/ui/layout';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { Table } from '../../../kit/ui/table';
import { Checkbox } from '../../../kit/ui/toggles';
import { editSet, type OpenSet } from './question-sets';

interface QuestionTableProps {
  set: OpenSet;
  /** The buttons that add questions. */
  ways: ReactNode;
  onEdit(at: number): void;
  onRun(): void;
}

export function QuestionTable({ set, ways, onEdit, onRun }: QuestionTableProps): ReactNode {
  const paged = usePaged([...(set.questions ?? []).entries()]);
  return (
    <>
      <PanelBody className="p-0">
        <Table aria-label="Questions" className="table-fixed">
          <thead>
            <tr>
              <th>Question and reference answer</th>
              <th className="w-[36%]">Source</th>
              <th className="w-21">Reviewed</th>
              <th className="w-12">
                <span className="sr-only">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {paged.shown.map(
              ([at, { question, answer, document, passage, unanswerable, model_labelled, reviewed }]) => (
                <tr key={at}>
                  <td className="wrap-anywhere">
                    <button
                      type="button"
                      className="rounded text-left font-medium hover:text-accent-ink hover:underline"
                      onClick={() => onEdit(at)}
                    >
                      {question}
                    </button>
                    <p className="line-clamp-2 text-muted text-sm">{answer}</p>
                    {model_labelled && (
                      <Badge tone="info" className="mt-1">
                        model-labelled
                      </Badge>
                    )}
                  </td>
                  <td className="wrap-anywhere text-sm">
                    {unanswerable ? (
                      <Badge>should be declined</Badge>
                    ) : (
                      asList(document ?? []).join(', ') ||
                      (!passage && <span className="text-muted">None, so the search is not rated</span>)
                    )}
                    <p className="line-clamp-2 text-muted">{passage}</p>
                  </td>
                  <td>
                    <Checkbox
                      hideLabel
                      label={`Reviewed: ${question}`}
                      checked={reviewed ?? false}
                      onChange={(checked) =>
                        editSet('Review a question', set, [
                          { op: 'set', path: ['questions', at, 'reviewed'], value: checked || undefined },
                        ])
                      }
                    />
                  </td>
                  <td className="px-2!">
                    <IconButton
                      needs="editor"
                      size="sm"
                      icon={Trash2}
                      label={`Delete: ${question}`}
                      onClick={() =>
                        editSet('Delete a question', set, [{ op: 'delete', path: ['questions', at] }])
                      }
                    />
                  </td>
                </tr>
              ),
            )}
          </tbody>
        </Table>
        <ShowMore paged={paged} />
      </PanelBody>
      <div className="flex flex-wrap items-center justify-between gap-2 border-t px-3.5 py-2">
        {ways}
        <Button needs="editor" size="sm" variant="primary" icon={ArrowRight} onClick={onRun}>
          Measure
        </Button>
      </div>
    </>
  );
}
