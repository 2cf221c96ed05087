import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeWithData } from '../../test-support/public-data';
import { formFigures, isMet } from '../test-support/form-figures';

describeWithData('forms on what people really say', 'conversations', (folder) => {
  it('meets every target', { timeout: 120_000 }, async () => {
    const rowsOf = (set) =>
      readFileSync(join(folder, `form-${set}`, 'cases.jsonl'), 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
    const figures = await formFigures(rowsOf, false);
    expect(figures).toHaveLength(14);
    expect(
      figures.filter((figure) => !isMet(figure)).map(({ what, percent }) => `${what}: ${percent}`),
    ).toEqual([]);
  });
});
