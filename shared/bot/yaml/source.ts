import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Pair,
  parseDocument,
  visit,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { messageOf } from '../../errors';
import { withoutCodeFence } from '../../files/code-fence';
import { checkExpansion, yamlData } from '../../files/yaml-data';
import { TOO_DEEP } from '../../json';
import type { Path } from '../problem';

interface SyntaxFault {
  code: string;
  line: number;
  message: string;
}

/** A YAML text as data, able to say where each value came from. */
export interface YamlSource {
  /** Undefined when the text cannot be read at all. */
  data: unknown;
  faults: SyntaxFault[];
  /** The line of a value, or of its nearest ancestor that exists. */
  lineOf(path: Path): number;
  /** A number or boolean as it was typed: `007`, not 7. */
  spellingOf(path: Path): string | undefined;
  /** Where the last key of a path is written. */
  keyRangeOf(path: Path): readonly [start: number, end: number, ...number[]] | undefined;
}

const QUOTE_IT =
  'YAML reads an unquoted {{ or {% as the start of a map. Put quotes around the whole text: "{{ name }}".';

const REPEATED_KEY = 'This key is already used in the same map. Remove or rename one.';

const cannotExpand = (cause: string) => `This YAML cannot be expanded: ${cause}.`;

/** Undoes what pasting from a web page or a chat adds: a code fence, and no-break spaces in the layout. Lines stay put. */
export function withoutPasteMarks(text: string): string {
  const bare = withoutCodeFence(text);
  if (!bare.includes('\u00a0')) return bare;
  return bare.replace(/^[ \u00a0]*(?:-[ \u00a0]+)*(?:[\w-]+:[ \u00a0]+)?/gm, (layout) =>
    layout.replaceAll('\u00a0', ' '),
  );
}

export function readYaml(saved: string): YamlSource {
  const text = withoutPasteMarks(saved);
  const lines = new LineCounter();
  const document = parseDocument(text, {
    lineCounter: lines,
    prettyErrors: false,
    merge: true,
    uniqueKeys: false,
    logLevel: 'error',
  });
  const lineAt = (offset: number) => Math.max(1, lines.linePos(offset).line);
  const faults = new Map<number, SyntaxFault>();
  const report = (fault: SyntaxFault) => faults.has(fault.line) || faults.set(fault.line, fault);

  for (const error of document.errors) {
    const line = lineAt(Math.min(error.pos[0], text.trimEnd().length));
    report({ line, ...explain(error, text.slice(lines.lineStarts[line - 1], lines.lineStarts[line])) });
  }
  let data: unknown;
  if (faults.size === 0) {
    try {
      checkExpansion(document);
      for (const offset of repeatedKeys(document)) {
        report({ code: 'duplicate_key', line: lineAt(offset), message: REPEATED_KEY });
      }
      if (faults.size === 0) {
        for (const offset of replaceUnquotedTemplates(document, text)) {
          report({ code: 'unquoted_template', line: lineAt(offset), message: QUOTE_IT });
        }
        data = yamlData(document);
      }
    } catch (error) {
      report({ code: 'bad_yaml', line: 1, message: cannotExpand(messageOf(error)) });
    }
  }
  return {
    data,
    faults: [...faults.values()],
    lineOf: (path) => lineAt(locate(document, path).offset),
    spellingOf(path) {
      const { node } = locate(document, path);
      return isScalar(node) ? node.source : undefined;
    },
    keyRangeOf(path) {
      const { node } = locate(document, path.slice(0, -1));
      const key = isMap(node) ? pairOf(node, path.at(-1) ?? '')?.key : undefined;
      return (isScalar(key) && key.range) || undefined;
    },
  };
}

function explain(error: YAMLError, line: string): Omit<SyntaxFault, 'line'> {
  const outsideQuotes = line.replace(/(^|[:,[{-]\s*)("(?:[^"\\]|\\.)*"|'[^']*')/g, '$1');
  if (error.code === 'RESOURCE_EXHAUSTION') return { code: 'bad_yaml', message: cannotExpand(TOO_DEEP) };
  if (/\{[{%]/.test(outsideQuotes)) return { code: 'unquoted_template', message: QUOTE_IT };
  const remedies: Partial<Record<YAMLError['code'], string>> = {
    TAB_AS_INDENT: ' Indent with spaces.',
    BLOCK_AS_IMPLICIT_KEY: ' If the text holds ": ", put quotes around it.',
    BAD_DQ_ESCAPE: ' Put single quotes around a text with backslashes.',
    BAD_SCALAR_START: ' Put quotes around the text.',
  };
  const cause =
    error.code === 'MULTIPLE_DOCS' ? 'A file holds one document, so remove this "---"' : error.message;
  return { code: 'bad_yaml', message: `This is not valid YAML. ${cause}.${remedies[error.code] ?? ''}` };
}

/** `say: {{ x }}` is valid YAML for a map inside a map. Reading it as the text meant lets the other checks go on. */
function replaceUnquotedTemplates(document: Document, text: string): number[] {
  const offsets: number[] = [];
  visit(document, {
    Map(_, { flow, range }) {
      if (!flow || !range || !text.startsWith('{{', range[0])) return undefined;
      offsets.push(range[0]);
      return document.createNode(text.slice(range[0], range[1]));
    },
  });
  return offsets;
}

/** The library's own check compares every key with every other. */
function repeatedKeys(document: Document): number[] {
  const offsets: number[] = [];
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) offsets.push(key.range?.[0] ?? 0);
        seen.add(key.value);
      }
    },
  });
  return offsets;
}

export function pairOf(map: YAMLMap, key: string | number): Pair | undefined {
  return map.items.find((pair) => String(isScalar(pair.key) ? pair.key.value : pair.key) === String(key));
}

function locate(document: Document, path: Path): { node: unknown; offset: number } {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of path) {
    const pair = isMap(node) ? pairOf(node, key) : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const start = pair?.key ?? node;
    if (isNode(start) && start.range) offset = start.range[0];
    if (isAlias(node)) node = node.resolve(document);
  }
  return { node, offset };
}
