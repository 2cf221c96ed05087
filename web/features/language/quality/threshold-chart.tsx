import type { ThresholdPoint } from '@repartee/shared/nlu/quality/report';
import type { ReactNode } from 'react';
import { percent } from '../../../kit/ui/format';

const [LEFT, TOP, WIDTH, HEIGHT] = [34, 8, 296, 150];
const TICKS = [0, 0.5, 1];
const series = [
  { key: 'right', label: 'right', colour: 'var(--color-good)', dashes: undefined },
  { key: 'wrong', label: 'wrong', colour: 'var(--color-bad)', dashes: '5 3' },
  { key: 'rejected', label: 'out of scope rejected', colour: 'var(--color-info)', dashes: '1 4' },
] as const;

const x = (threshold: number): number => LEFT + threshold * WIDTH;
const y = (share: number): number => TOP + (1 - share) * HEIGHT;

export function ThresholdChart({
  curve,
  point,
}: {
  curve: ThresholdPoint[];
  point: ThresholdPoint;
}): ReactNode {
  const shown = series.filter(({ key }) => point[key] !== null);
  return (
    <figure>
      <svg
        role="img"
        aria-label="Right and wrong answers at each threshold"
        viewBox="0 0 340 178"
        className="w-full fill-muted text-[10px]"
      >
        {TICKS.map((tick) => (
          <g key={tick}>
            <line x1={x(0)} x2={x(1)} y1={y(tick)} y2={y(tick)} className="stroke-line" />
            <text x={LEFT - 6} y={y(tick) + 3} textAnchor="end">
              {percent(tick)}
            </text>
            <text x={x(tick)} y={y(0) + 15} textAnchor="middle">
              {tick}
            </text>
          </g>
        ))}
        <line
          x1={x(point.threshold)}
          x2={x(point.threshold)}
          y1={y(0)}
          y2={y(1)}
          className="stroke-control"
        />
        {shown.map(({ key, colour, dashes }) => (
          <g key={key}>
            <polyline
              points={curve.map((one) => `${x(one.threshold)},${y(one[key] ?? 0)}`).join(' ')}
              fill="none"
              stroke={colour}
              strokeWidth={2}
              strokeDasharray={dashes}
              strokeLinecap="round"
              strokeLinejoin="round"
            />
            <circle cx={x(point.threshold)} cy={y(point[key] ?? 0)} r={3.5} fill={colour} />
          </g>
        ))}
      </svg>
      <figcaption className="mt-1 flex flex-wrap gap-x-4 text-sm">
        {shown.map(({ key, label, colour }) => (
          <span key={key} className="flex items-center gap-1.5">
            <span aria-hidden className="size-2 rounded-full" style={{ background: colour }} />
            {percent(point[key] ?? 0)} {label}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
