import type { Json } from '../../json';
import { isJsonObject } from '../../models/json-schema';
import { parseLooseJson } from '../../models/loose-json';
import { sentences } from '../../text/sentences';
import { END_OF_TURN } from './write';

interface CitedSpan {
  /** UTF-16 offsets into the answer; `end` is exclusive. */
  start: number;
  end: number;
  documents: number[];
}

export interface CommandRReply {
  plan?: string;
  reflection?: string;
  /** Undefined when there is no `Action:`, or its list cannot be read. */
  actions?: { name: string; parameters: Json }[];
  relevant: number[];
  cited: number[];
  /** The answer's text, with the citation marks taken out. */
  answer: string;
  spans: CitedSpan[];
}

const HEADING = /^(Plan|Reflection|Action|Relevant Documents|Cited Documents|Answer|Grounded answer):/gim;
const MARK = /<(\/?)co(?::([\d, ]*))?>| ?\[(\d+(?:, ?\d+)*)\]/g;

function numbersIn(text = ''): number[] {
  return Array.from(text.matchAll(/\d+/g), ([digits]) => Number(digits));
}

/** Takes the marks out of an answer. A `[0,1]` covers its sentence, back to the citation before it. */
function readCitations(marked: string, documentCount: number): Pick<CommandRReply, 'answer' | 'spans'> {
  const spans: CitedSpan[] = [];
  let answer = '';
  let position = 0;
  let open: Omit<CitedSpan, 'end'> | undefined;
  for (const { 0: mark, 1: slash, 2: tagged, 3: bracketed, index } of marked.matchAll(MARK)) {
    const numbers = numbersIn(tagged ?? bracketed);
    const documents = numbers.filter((number) => number < documentCount);
    // A bracketed number that names no document, such as a year, is ordinary text.
    // A count from 0 is no such thing, even if the model counted too far.
    const isCount = numbers.length > 1 && numbers.every((number, at) => number === at);
    if (bracketed && documents.length < numbers.length && !isCount) continue;
    answer += marked.slice(position, index);
    position = index + mark.length;
    const last = spans.at(-1);
    if (bracketed && open) open.documents.push(...documents);
    else if (bracketed && last?.end === answer.length) last.documents.push(...documents);
    else if (bracketed) {
      const from = last?.end ?? 0;
      const sentence = sentences(answer.slice(from)).at(-1)?.start ?? 0;
      const lead = /^[\s,;:.]*/.exec(answer.slice(from + sentence))?.[0].length ?? 0;
      spans.push({ start: from + sentence + lead, end: answer.length, documents });
    } else {
      if (open) spans.push({ ...open, end: answer.length });
      open = slash ? undefined : { start: answer.length, documents };
    }
  }
  answer += marked.slice(position);
  if (open) spans.push({ ...open, end: answer.length });
  return { answer, spans: spans.filter(({ start, end, documents }) => end > start && documents.length > 0) };
}

function readActions(text: string | undefined): CommandRReply['actions'] {
  const parsed = text === undefined ? undefined : parseLooseJson(text);
  if (parsed === undefined) return undefined;
  return (Array.isArray(parsed) ? parsed : [parsed]).flatMap((call) =>
    isJsonObject(call) && typeof call.tool_name === 'string'
      ? { name: call.tool_name, parameters: call.parameters ?? {} }
      : [],
  );
}

export function readCommandR(completion: string, documentCount: number): CommandRReply {
  const [text = ''] = completion.trim().split(END_OF_TURN);
  const parts = new Map<string, string>();
  let [name, from] = ['', 0];
  for (const { 0: heading, 1: title = '', index } of text.matchAll(HEADING)) {
    const next = title.toLowerCase();
    // An answer may have a line of its own that starts with "Plan:".
    if (name === 'grounded answer' || (name === 'answer' && next !== 'grounded answer')) continue;
    parts.set(name, text.slice(from, index).trim());
    [name, from] = [next, index + heading.length];
  }
  parts.set(name, text.slice(from).trim());
  return {
    plan: parts.get('plan'),
    reflection: parts.get('reflection'),
    actions: readActions(parts.get('action')),
    relevant: numbersIn(parts.get('relevant documents')),
    cited: numbersIn(parts.get('cited documents')),
    ...readCitations(
      parts.get('grounded answer') || parts.get('answer') || parts.get('') || '',
      documentCount,
    ),
  };
}
