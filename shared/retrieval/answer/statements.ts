import { sentences } from '../../text/sentences';
import type { Span } from '../../text/span';

/** A sentence that could be quoted as an answer. */
export interface Statement extends Span {
  text: string;
  /** The heading, question or "as follows:" line that it stands under. */
  lead: string;
  /** Statements under one lead and in one paragraph share this number. */
  paragraph: number;
  /** Whether it is the first under its lead, fragments aside. */
  opens: boolean;
  /** Statements under one heading share this number. */
  section: number;
  /** Set in a list: its item's bullet or number, and how far before the statement that starts. */
  item?: { mark: string; offset: number };
  /** A whole row of a table. */
  isRow: boolean;
  /** A caption or a label: no full stop, no figure, and no row of a list or table. */
  isFragment: boolean;
}

const HEADING = /^#{1,6}\s+/;
const LIST_MARK =
  /^(?:[-*+•]|\d{1,3}[.)]|\d{1,2}(?:\.\d{1,2})+(?= \p{Lu})|\(?[a-z]\)|(?:Step|Schritt|Étape|Paso|Passo|Stap) \d{1,2} ?[.:])\s+/u;
const NAMED_CELL = /^[^:;]{1,80}: \S/;
const LONGEST_ROW = 1500;
const SPEAKER = /^(?:\*\*)?(?:Q|A|Question|Answer)\s?:(?:\*\*)?\s+/;
const QUESTION = /[?？؟][*_]*$/;
const ENDED = /[.!?。！？…:;,]["'”’»)\]*_]*$/;
const LONGEST_BARE_HEADING = 60;

/** The quotable sentences of a text. Headings and questions are not among them: they lead what follows. */
export function statementsOf(text: string): Statement[] {
  const spans = joinWrapped(text, sentencesAndRows(text));
  const found: Statement[] = [];
  let [heading, lead, paragraph, section, opens] = ['', '', 0, 0, true];
  let mark: string | undefined;
  for (const [at, span] of spans.entries()) {
    const written = text.slice(span.start, span.end);
    const gap = text.slice(spans[at - 1]?.end ?? 0, span.start);
    const startsLine = at === 0 || gap.includes('\n');
    const next = spans[at + 1];
    const following = next ? text.slice(span.end, next.end) : '';
    const isRow = startsLine && isTableRow(written);
    if (startsLine) mark = LIST_MARK.exec(written)?.[0];
    const goesOn =
      !startsLine && opens && at > 0 && HEADING.test(heading) && found.at(-1)?.section !== section;
    const isHeading =
      goesOn ||
      (startsLine && HEADING.test(written)) ||
      (QUESTION.test(written) && !isRow && (startsLine || !mark)) ||
      (startsLine && next !== undefined && isBareHeading(written, following));
    if (isHeading) {
      heading = goesOn ? `${heading} ${written}` : written;
      [lead, opens] = [heading, true];
      [paragraph, section] = [paragraph + 1, section + 1];
      continue;
    }
    const isListItem = mark !== undefined;
    if (/\n\s*\n/.test(gap) && !isListItem) [lead, paragraph] = [heading, paragraph + 1];
    const offset = startsLine ? ((mark ?? SPEAKER.exec(written)?.[0])?.length ?? 0) : 0;
    const start = span.start + offset;
    if (!/[\p{L}\p{N}]/u.test(written) || written.startsWith('```')) continue;
    const isFragment = !isListItem && !ENDED.test(written) && !/\d|; /.test(written);
    found.push({
      start,
      end: span.end,
      text: text.slice(start, span.end),
      lead,
      paragraph,
      opens,
      section,
      item: mark === undefined ? undefined : { mark, offset },
      isRow,
      isFragment,
    });
    opens &&= isFragment;
    if (written.endsWith(':')) lead = `${heading} ${written}`;
  }
  return found;
}

/** A reader writes a row as `Column: value; Column: value`, or with no header as its bare cells. */
export function isTableRow(line: string): boolean {
  if (line.length > LONGEST_ROW || !line.includes('; ') || HEADING.test(line)) return false;
  const cells = line.split('; ');
  const named = cells.filter((cell) => NAMED_CELL.test(cell)).length;
  return (
    named > Math.max(1, cells.length / 2) ||
    (cells.length > 2 && cells.every(({ length }) => length <= 60) && !ENDED.test(line))
  );
}

/** A row is one statement, whatever full stops its cells hold. */
function sentencesAndRows(text: string): Span[] {
  return [...text.matchAll(/\S.*/g)].flatMap(({ 0: line, index }) => {
    const spans = isTableRow(line) ? [{ start: 0, end: line.trimEnd().length }] : sentences(line);
    return spans.map(({ start, end }) => ({ start: index + start, end: index + end }));
  });
}

/** Plain text and PDF mark no headings: they are short lines with no full stop, before running text. */
function isBareHeading(line: string, following: string): boolean {
  return (
    line.length <= LONGEST_BARE_HEADING &&
    !ENDED.test(line) &&
    !LIST_MARK.test(line) &&
    !/[:|@]|\d\d/.test(line) &&
    /^\s*\n/.test(following) &&
    ENDED.test(following)
  );
}

/** A line that stops short and a next one that starts in lower case are one sentence. */
function joinWrapped(text: string, spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    const before = text.slice(last?.start ?? 0, last?.end ?? 0);
    const after = text.slice(span.start, span.end);
    const goesOn =
      /^[ \t]*\n[ \t]*$/.test(text.slice(last?.end, span.start)) &&
      /[\p{L}\p{N},]$/u.test(before) &&
      /^[\p{Ll}\d]/u.test(after) &&
      !/^[^:.]{1,40}: /.test(after) &&
      !LIST_MARK.test(after) &&
      !HEADING.test(before);
    if (last && goesOn) last.end = span.end;
    else joined.push({ ...span });
  }
  return joined;
}
