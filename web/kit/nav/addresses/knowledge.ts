import type { Path } from '@repartee/shared/bot/problem';
import { query } from '../urls';

interface KnowledgeTarget {
  file: string;
  path?: Path;
  span?: { start: number; end: number };
}

export function indexAddress(index: string, rest = ''): string {
  return `knowledge/${encodeURIComponent(index)}${rest && `/${rest}`}`;
}

export function locateKnowledge({ file, path = [], span }: KnowledgeTarget): string | undefined {
  const [, index, rest = ''] = /^knowledge\/([^/]+)\/(.+)$/s.exec(file) ?? [];
  if (!index) return undefined;
  if (rest.startsWith('documents/')) {
    return indexAddress(
      index,
      `document${query({ id: rest.slice('documents/'.length), start: span?.start, end: span?.end })}`,
    );
  }
  if (/^index\.ya?ml$/.test(rest))
    return indexAddress(index, path.length > 0 ? `pipeline${query({ stage: path[0] })}` : '');
  const set = /^questions\/([^/]+)\.ya?ml$/.exec(rest)?.[1];
  return set && indexAddress(index, `evaluate${query({ set })}`);
}
