import type { KnowledgeDetail } from '@repartee/shared/retrieval/detail';
import { warningsOf } from '@repartee/shared/retrieval/result';
import { lazy, type ReactNode } from 'react';
import { goToPlace } from '../../kit/nav/places';
import { ScoreBar } from '../../kit/ui/bars';
import { cn } from '../../kit/ui/cn';

const ModelView = lazy(async () => ({ default: (await import('../models/model-view')).ModelView }));

export function KnowledgeView({ data }: { data: KnowledgeDetail }): ReactNode {
  const isRephrased = data.stages.some(({ stage, problem }) => stage === 'rephrase' && !problem);
  return (
    <div className="flex flex-col">
      {isRephrased && (
        <p className="py-0.5 text-muted">
          Searched for “{data.question}”{data.after && `, as a follow-up to “${data.after}”`}
        </p>
      )}
      {data.pair && (
        <p className="py-0.5">
          Matched “{data.pair.question}”, {Math.round(data.confidence * 100)}% sure
        </p>
      )}
      {data.suggestions?.map((question) => (
        <p key={question} className="py-0.5 text-muted">
          Not sure of “{question}”
        </p>
      ))}
      {data.hits.length > 0 && <p className="py-0.5 text-muted">Passages, by how well they fit (0 to 1):</p>}
      {data.hits.map((hit) => (
        <HitLine key={`${hit.index} ${hit.document} ${hit.start}`} hit={hit} />
      ))}
      {data.hits.length === 0 && <p className="py-0.5 text-muted">No passage matched.</p>}
      {warningsOf(data).map((warning) => (
        <p key={warning} className="py-0.5 text-warn">
          {warning}
        </p>
      ))}
      {data.attempts.length > 0 && <ModelView data={data} />}
    </div>
  );
}

function HitLine({ hit }: { hit: KnowledgeDetail['hits'][number] }): ReactNode {
  const { index, document, page, heading, start, end, score, opening, isCited } = hit;
  const place = page ? ` p. ${page}` : heading && ` › ${heading}`;
  return (
    <button
      type="button"
      title={opening}
      onClick={() => goToPlace({ file: `knowledge/${index}/documents/${document}`, span: { start, end } })}
      className="-mx-1 flex min-h-6 items-center justify-between gap-2 rounded-md px-1 text-left -outline-offset-2 hover:bg-subtle"
    >
      <span className={cn('truncate', !isCited && 'text-muted')}>
        {document}
        {place}
        {isCited && <span className="sr-only"> (cited)</span>}
      </span>
      <ScoreBar value={score} tone={isCited ? 'accent' : 'neutral'} className="w-20" />
    </button>
  );
}
