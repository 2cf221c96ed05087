import { classifyFile } from '@repartee/shared/bot/file-kinds';
import { query } from '../urls';

export function testAddress(id: string, line?: number): string {
  return `tests${query({ test: id, line })}`;
}

/** A line opens the test's YAML; without one, its result shows. */
export function locateTest({ file, line }: { file: string; line?: number }): string | undefined {
  const found = classifyFile(file);
  return found?.kind === 'test' ? testAddress(found.name, line) : undefined;
}
