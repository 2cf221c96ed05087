import type { Decision, FieldTexts, Judgement } from '@repartee/shared/matching/decision';
import { markDifferences } from '@repartee/shared/matching/differences';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/ui/badge';
import { Table } from '../../kit/ui/table';

const looks = {
  duplicate: { tone: 'good', label: 'Duplicate' },
  review: { tone: 'warn', label: 'Unsure' },
  not_duplicate: { tone: 'neutral', label: 'Different' },
} as const satisfies Record<Judgement, object>;

export function DecisionBadge({
  decision: { judgement, confidence, by },
}: {
  decision: Decision;
}): ReactNode {
  const { tone, label } = looks[judgement];
  return (
    <Badge tone={tone}>
      {label} · {by === 'person' ? 'reviewed' : confidence}
      {by === 'model' && ' · model'}
    </Badge>
  );
}

/** One side of a field, with the words marked that the other side lacks. */
export function Marked({ text, other }: { text: string; other: string }): ReactNode {
  return markDifferences(text, other).map((piece) =>
    piece.differs ? (
      <mark
        key={piece.start}
        className="rounded-sm bg-warn-soft font-semibold text-ink underline decoration-warn"
      >
        {piece.text}
      </mark>
    ) : (
      piece.text
    ),
  );
}

export function SideBySide({ fields, a, b }: { fields: FieldTexts[]; a: string; b: string }): ReactNode {
  const cell = (text: string, other: string) => (
    <td className="wrap-anywhere">
      {text ? <Marked text={text} other={other} /> : <span className="text-muted italic">empty</span>}
    </td>
  );
  return (
    <Table aria-label={`${a} beside ${b}`} className="table-fixed">
      <thead>
        <tr>
          <th className="w-1/4">Field</th>
          <th>{a}</th>
          <th>{b}</th>
        </tr>
      </thead>
      <tbody>
        {fields.map((field) => (
          <tr key={JSON.stringify(field)}>
            <td className="wrap-anywhere text-muted">{field.label}</td>
            {cell(field.a, field.b)}
            {cell(field.b, field.a)}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
