import { diff3Merge } from 'node-diff3';
import { type Document, parseDocument, type ToStringOptions } from 'yaml';
import { yamlData } from '../../files/yaml-data';

/** The printing options under which new lines look like the file's own. */
function habitsOf(text: string): ToStringOptions {
  const underKeys = [...text.matchAll(/^( *)[^\s#-][^\n]*:[ \t]*\r?\n(?=( *)(- )?\S)/gm)].map((found) => ({
    step: (found[2]?.length ?? 0) - (found[1]?.length ?? 0),
    isList: found[3] !== undefined,
  }));
  return {
    lineWidth: 0,
    indent: underKeys.find(({ step }) => step > 1)?.step ?? 2,
    indentSeq: underKeys.find(({ isList }) => isList)?.step !== 0,
  };
}

// The library pads both kinds of flow collection or neither; people write `{ a: 1 }` but `[a, b]`.
function print(document: Document, habits: ToStringOptions): string {
  const padded = document.toString(habits);
  const tight = document.toString({ ...habits, flowCollectionPadding: false });
  let printed = '';
  for (let at = 0, tightAt = 0; at < padded.length; at++) {
    const isPadding = padded[at] !== tight[tightAt];
    if (!isPadding) tightAt++;
    if (!isPadding || (padded[at - 1] !== '[' && padded[at + 1] !== ']')) printed += padded[at];
  }
  return printed;
}

function dataOf(text: string): string | undefined {
  try {
    const document = parseDocument(text, { merge: true, logLevel: 'error' });
    return document.errors.length > 0 ? undefined : JSON.stringify(yamlData(document));
  } catch {
    return undefined;
  }
}

function isJson(text: string): boolean {
  try {
    return Object.keys(JSON.parse(text)).length > 0;
  } catch {
    return false;
  }
}

/**
 * The text after `change`, with untouched lines exactly as they were. Printing a document tidies its spacing
 * everywhere, so only the difference between the print before and the print after is carried over.
 */
export function rewrite(text: string, document: Document, change: () => void): string {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const habits = habitsOf(text);
  const before = print(document, habits);
  change();
  const after = print(document, habits);
  if (after === before) return text;
  if (isJson(text)) {
    const json = JSON.stringify(document.toJS(), null, /\n([ \t]+)/.exec(text)?.[1]);
    return `${json}\n`.replaceAll('\n', newline);
  }
  const own = text.replaceAll('\r\n', '\n');
  if (own === before) return after.replaceAll('\n', newline);
  const merged = mergeLines(own, before, after);
  return (dataOf(merged) === dataOf(after) ? merged : after).replaceAll('\n', newline);
}

function mergeLines(own: string, before: string, after: string): string {
  const lines = (text: string) => text.replace(/\n$/, '').split('\n');
  const [ownLines, beforeLines, afterLines] = [lines(own), lines(before), lines(after)];
  // Neighbouring lines that differ only in spacing would otherwise count as one conflict with the edit.
  const squeeze = (line: string) => `${/^ */.exec(line)?.[0]}${line.replace(/\s/g, '')}`;
  const ownSpelling = new Map(ownLines.map((line) => [squeeze(line), line]));
  const untouched = new Set(beforeLines);
  const respell = (line: string) => (untouched.has(line) ? (ownSpelling.get(squeeze(line)) ?? line) : line);
  const regions = diff3Merge(ownLines, beforeLines, afterLines);
  return `${regions.flatMap(({ ok, conflict }) => ok ?? conflict?.b.map(respell) ?? []).join('\n')}\n`;
}
