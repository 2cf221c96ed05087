import type { Span } from '../../../text/span';
import { bestCover, type Chart, type Item, type Member } from './chart';

export interface HeadCount extends Span {
  /** Undefined for "me and some friends". */
  count?: number;
  /** `total` is "4 of us", `sum` is "2 adults and 2 kids", `party` is a sum with the speaker in it. */
  form: 'total' | 'sum' | 'party';
  /** "4 people with 2 kids" may be 4 or 6. */
  isUnclear?: boolean;
}

type Term = Item<'member'>;

/** Head counts that are more than a bare number. */
export function findHeadCounts(chart: Chart, isTaken: (span: Span) => boolean): HeadCount[] {
  addMembers(chart);
  // "My wife's birthday" brings no wife.
  const terms = chart
    .all('member')
    .filter(
      (term) =>
        !isTaken(term) &&
        (term.value.kind === 'I' || !/^['’]s/.test(chart.text.slice(term.end, term.end + 2))),
    );
  const lists: Term[][] = [];
  for (const term of bestCover(terms)) {
    const list = lists.at(-1);
    if (list && goesOn(chart, list, term)) list.push(term);
    else lists.push([term]);
  }
  let hasCount = false;
  return lists.flatMap((list) => {
    // In "6 including 2 children", the children are counted already.
    const isWithin = hasCount && chart.before(list[0]?.start ?? 0, 'including');
    hasCount ||= list.some(({ value }) => value.kind !== 'I' && value.kind !== 'me');
    return (!isWithin && headCountOf(chart, list)) || [];
  });
}

function addMembers(chart: Chart): void {
  chart.rule('member', ['party'], ([count]) => ({ kind: 'total', count }));
  chart.rule('member', ['partyOf', 'only?', 'about?', 'whole'], ([, , , number]) => {
    const isTotal =
      chart.counts(number) !== 'surely' && !(number.doubtful && chart.tokenAfter(number.end)?.isWord);
    return isTotal && { kind: 'total', count: number.value };
  });
  for (const word of ['ofUs', 'inTotal'] as const)
    chart.rule(
      'member',
      ['whole', 'people?', word],
      ([{ value, doubtful }]) => !doubtful && { kind: 'total', count: value },
    );

  const nouns = [
    ['people', 'people'],
    ['companions', 'companions'],
    ['companion', 'companions'],
    ['twosome', 'companions'],
    ['kinds', 'kinds'],
    ['couples', 'kinds'],
  ] as const;
  for (const [noun, kind] of nouns) {
    chart.rule('member', ['my?', 'whole', 'of?', 'my?', 'adjective?', noun], ([my, number, of, ofMy]) => {
      if (of && !ofMy) return undefined;
      const count = number.value * (noun === 'couples' ? 2 : 1);
      return {
        kind: kind === 'kinds' && (my || ofMy) ? 'companions' : kind,
        count,
        needsCompany: number.doubtful,
      };
    });
    if (noun !== 'companion' && noun !== 'twosome')
      chart.rule('member', ['few', 'of?', 'my?', noun], () => ({ kind }));
  }
  const unnumbered = (count?: number): Member => ({ kind: 'companions', count, needsCompany: true });
  chart.rule('member', ['my?', 'adjective?', 'companion'], () => unnumbered(1));
  chart.rule('member', ['my?', 'twosome'], () => unnumbered(2));
  chart.rule('member', ['my?', 'adjective?', 'companions'], () => unnumbered());
  chart.rule('member', ['my', 'adjective?', 'kinds'], () => unnumbered());
  chart.rule('member', ['me'], () => ({ kind: 'me', count: 1, needsCompany: true }));
  chart.rule('member', ['I'], () => ({ kind: 'I', count: 1, needsCompany: true }));
  chart.rule('member', ['whole'], ([number]) => {
    return !number.doubtful && chart.counts(number) !== 'surely' && { kind: 'number', count: number.value };
  });
}

function goesOn(chart: Chart, list: Term[], next: Term): boolean {
  const last = list.at(-1);
  if (!last || !chart.holdsOnly(last.end, next.start, ['comma', 'and', 'plus', 'with'])) return false;
  const [a, b] = [last.value.kind, next.value.kind];
  const word =
    chart.text[next.start] === '+' ? 'plus' : chart.before(next.start, 'and', 'plus', 'with', 'comma')?.tag;
  const isSaid = word !== undefined && word !== 'comma';
  // In "4 people and I want a window", "I" starts a new sentence.
  if (b === 'I')
    return list[0]?.value.kind === 'companions' && (isSaid || chart.after(next.end, 'and') !== undefined);
  if (b === 'total' || (b === 'people' && (a === 'people' || a === 'total'))) return false;
  if (a === 'number' && b === 'number') return word === 'plus';
  if (a === 'number' || b === 'number' || b === 'me') return isSaid || (b === 'me' && a === 'companions');
  return (
    word !== undefined ||
    (a === 'kinds' && b === 'kinds') ||
    (a === 'me' && b === 'companions' && chart.after(next.start, 'my') !== undefined)
  );
}

function headCountOf(chart: Chart, list: Term[]): HeadCount | undefined {
  const [first, second] = list;
  if (!first) return undefined;
  const span = { start: first.start, end: list.at(-1)?.end ?? first.end };
  const isSelf = ({ value }: Term): boolean => value.kind === 'me' || value.kind === 'I';
  const others = list.filter((term) => !isSelf(term));
  const isAccompanied =
    first.value.kind === 'companions' &&
    (chart.before(span.start, 'with') || chart.after(span.end, 'withMe'));
  const hasSelf = others.length < list.length || Boolean(isAccompanied);
  const sum = others.reduce((total, { value }) => total + (value.count ?? Number.NaN), Number(hasSelf));
  const count = Number.isNaN(sum) ? undefined : sum;
  const form = hasSelf ? 'party' : first.value.kind === 'total' ? 'total' : 'sum';

  if (!second) {
    if (first.value.kind === 'number') return undefined;
    return !first.value.needsCompany || isAccompanied || standsAlone(chart, first)
      ? { ...span, count, form }
      : undefined;
  }
  const isWhole = ['total', 'people', 'number'].includes(first.value.kind);
  if (!isWhole || chart.before(second.start, 'and', 'plus')) return { ...span, count, form };
  // "4 people, 2 adults and 2 kids" says it twice.
  const whole = first.value.count;
  return { ...span, count: whole, form: 'total', isUnclear: count !== (whole ?? 0) * 2 };
}

/** "Just me" and "for one person" are head counts; "works for me" and "talk to a person" are not. */
function standsAlone(chart: Chart, { start, end, value }: Term): boolean {
  const isOnly = chart.before(chart.rewind(start, 'for'), 'only') || chart.after(end, 'only');
  const isAll =
    chart.holdsOnly(0, start, ['filler', 'comma']) &&
    chart.holdsOnly(end, chart.text.length, ['filler', 'comma', 'dot']);
  if (value.kind === 'I')
    return Boolean(isOnly) && !chart.tokenAfter(chart.after(end, 'only')?.end ?? end)?.isWord;
  return Boolean(
    isOnly ||
      (isAll && value.kind !== 'companions') ||
      chart.before(start, value.kind === 'people' ? 'for' : 'partyOf'),
  );
}
