import { type EdgeProps, EdgeToolbar, useInternalNode } from '@xyflow/react';
import type { ReactNode } from 'react';
import { getBot } from '../../../kit/bot/store';
import { cn } from '../../../kit/ui/cn';
import { compact } from '../../../kit/ui/format';
import { useEdgeTraffic } from '../../insights/traffic';
import { type Coverage, useEdgeCoverage } from '../../tests/canvas-coverage';
import { edgePath } from '../layout/edge-path';
import { linksByEdge, nameIn } from './edges';
import type { LinkEdge } from './elements';
import { LinkTools } from './link-tools';

const dashes: Record<string, string> = {
  delegate_to: '6 5',
  button: '0.5 4.5',
  start_sequence: '10 4 2 4',
  stop_sequence: '10 4 2 4',
};
const coverageEdgeStyles: Record<Coverage, string> = {
  tested: 'text-good',
  'partly tested': 'text-warn',
  untested: 'text-bad',
};
const MAX_LABEL = 18;
const WIDEST_TRAFFIC = 13;

export function LinkEdgeView({ id, source, target, data }: EdgeProps<LinkEdge>): ReactNode {
  const [from, to] = [useInternalNode(source), useInternalNode(target)];
  const links = () => linksByEdge(getBot()).get(id) ?? [];
  const coverage = useEdgeCoverage(links);
  const traffic = useEdgeTraffic(links);
  if (!from || !to || !data) return null;
  const { kind, label, selected, isNear, isMinor, rowY } = data;
  const path = edgePath(from.position, rowY, to.position);
  const isStrong = selected || isNear || Boolean(traffic?.turns);
  const text = path.isCut ? `→ ${nameIn(target)}` : label;
  const isQuiet = !isStrong && !path.isCut && (isMinor || (kind === 'button' && !path.isForward));
  return (
    <g
      className={cn(
        'group/edge hover:text-accent-ink',
        isStrong ? 'text-accent-ink' : isQuiet ? 'text-control/50' : 'text-control',
        coverage && !selected && coverageEdgeStyles[coverage],
      )}
    >
      {coverage && <title>{coverage}</title>}
      {traffic && traffic.turns > 0 && (
        <path
          d={path.line}
          fill="none"
          className="stroke-accent/25"
          strokeWidth={3 + WIDEST_TRAFFIC * traffic.share}
        />
      )}
      <path
        d={path.line}
        fill="none"
        stroke="currentColor"
        strokeLinecap="round"
        strokeWidth={selected ? 2.25 : 1.5}
        strokeDasharray={dashes[kind]}
      />
      {path.start.x === from.position.x && (
        <circle cx={path.start.x} cy={path.start.y} r={4} fill="currentColor" />
      )}
      <path d={path.arrow} fill="currentColor" />
      <path d={path.line} fill="none" stroke="transparent" strokeWidth={16} />
      <text
        {...path.label}
        textAnchor={path.isCut ? 'start' : 'middle'}
        dominantBaseline="middle"
        strokeWidth={7}
        strokeLinejoin="round"
        paintOrder="stroke"
        className={cn(
          'stroke-canvas text-xs [pointer-events:all]',
          isStrong ? 'fill-accent-ink' : 'fill-muted',
          isQuiet && 'hidden group-hover/edge:block',
        )}
      >
        {text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL - 1)}…` : text}
        {traffic && traffic.turns > 0 && <tspan className="font-semibold"> {compact(traffic.turns)}</tspan>}
      </text>
      {selected && (
        <EdgeToolbar edgeId={id} {...path.label} isVisible style={{ zIndex: 2000 }}>
          <LinkTools view={data} />
        </EdgeToolbar>
      )}
    </g>
  );
}
