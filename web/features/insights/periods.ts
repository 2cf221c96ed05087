export const periods = [
  { value: '1', label: 'Today', before: 'yesterday' },
  { value: '7', label: '7 days', before: 'the 7 days before' },
  { value: '30', label: '30 days', before: 'the 30 days before' },
  { value: '90', label: '90 days', before: 'the 90 days before' },
] as const;

export type Period = (typeof periods)[number];

export function periodNamed(days: string | null): Period {
  return periods.find(({ value }) => value === days) ?? periods[1];
}
