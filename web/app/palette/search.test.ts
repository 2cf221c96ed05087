import { loadBot } from '@repartee/shared/bot/load';
import { describe, expect, it } from 'vitest';
import { passagesOf, searchNames, searchText } from './search';

describe('the palette', () => {
  it('puts the closest names first, and finds words in any order', () => {
    const entries = [
      { title: 'reorder' },
      { title: 'orders' },
      { title: 'order' },
      { title: 'keyword stop', detail: 'shop' },
    ];
    const titles = (query: string) => searchNames(entries, query).map(({ title }) => title);
    expect(titles('Order')).toEqual(['order', 'orders', 'reorder']);
    expect(titles('shop stop')).toEqual(['keyword stop']);
  });

  it('finds a YAML value by its path, and other text by its line', () => {
    const files = {
      'contexts/main.yaml': 'on_enter:\n  - say: Un café ?\n',
      'contexts/broken.yaml': 'blocks: [\ncafe',
      'notes.md': 'Tea\nCAFÉ',
    };
    const passages = passagesOf(loadBot(new Map(Object.entries(files))).draft);
    expect(searchText(passages, 'cafe', 10).map(({ target }) => target)).toEqual([
      { file: 'contexts/main.yaml', path: ['on_enter', 0, 'say'] },
      { file: 'contexts/broken.yaml', line: 2 },
      { file: 'notes.md', line: 2 },
    ]);
  });
});
