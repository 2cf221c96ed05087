import type { ImportReport } from '@repartee/shared/import/importer';

/** The lines of a report that say what was left out, and what to add. */
export function reportSections({ left_out, needs }: ImportReport): string[] {
  const section = (heading: string, lines: string[]) =>
    lines.length > 0 ? ['', heading, ...lines.map((line) => `  ${line}`)] : [];
  return [
    ...section(
      'Left out:',
      left_out.map(({ what, where, why }) => `${what} (${where}). ${why}`),
    ),
    ...section('To add in Settings:', needs),
  ];
}
