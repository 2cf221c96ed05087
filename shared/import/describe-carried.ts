import { plural } from '../text/wording';
import type { ImportReport } from './importer';

/** `12 blocks`, or `11 of 12 blocks`. */
export function describeCarried({ what, count, of }: ImportReport['carried'][number]): string {
  const many = what.replace(/(?<![aeiou])y$/, 'ie');
  return `${count === of ? '' : `${count} of `}${of} ${plural(of, what, `${many}s`)}`;
}
