import { ReparteeError } from '@repartee/shared/errors';
import { type DocumentFormat, endingOf, formatNamedBy } from '@repartee/shared/retrieval/document-files';
import type { Reader, TextReader } from './reading';
import { isPicture } from './scans/add-on';

export type Format =
  { binary(): Promise<Reader> } | { text(): Promise<TextReader>; declaredEncoding?: RegExp };

/** Each reader is loaded on first use, as the libraries behind them are large. */
const formats: Record<DocumentFormat, Format> = {
  PDF: { binary: async () => (await import('./pdf/read-pdf')).readPdf },
  DOCX: { binary: async () => (await import('./office/read-docx')).readDocx },
  PPTX: { binary: async () => (await import('./office/read-pptx')).readPptx },
  XLSX: { binary: async () => (await import('./office/read-xlsx')).readXlsx },
  CSV: { text: async () => (await import('./read-csv')).readCsv },
  JSON: { text: async () => (await import('./read-json')).readJson },
  JSONL: { text: async () => (await import('./read-json')).readJsonLines },
  HTML: {
    text: async () => (await import('./html/read-html')).readHtml,
    declaredEncoding: /<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)/i,
  },
  Markdown: { text: async () => (await import('./read-markdown')).readMarkdown },
  text: { text: async () => (await import('./read-text')).readText },
};

const REMEDIES: [endings: RegExp, remedy: string][] = [
  [/^(doc|odt|rtf|pages|epub)$/, 'Save it as DOCX or PDF.'],
  [/^(xls|xlsb|ods|numbers)$/, 'Save it as XLSX or CSV.'],
  [/^(ppt|odp|key)$/, 'Save it as PPTX or PDF.'],
  [/^(heic|avif)$/, 'Save it as JPEG or PNG.'],
  [/^zip$/, 'Add the zip in the studio or with "repartee knowledge add", which unpack it.'],
];

const MAIN_PARTS = [
  ['DOCX', 'word/document.xml'],
  ['PPTX', 'ppt/presentation.xml'],
  ['XLSX', 'xl/workbook.xml'],
] as const;

/** A zip spells out the names of its parts. A file embedded in it may add its own, so the named format wins. */
function officeFormatOf(bytes: Uint8Array, named: DocumentFormat | undefined): DocumentFormat | undefined {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const found = MAIN_PARTS.filter(([, part]) => zip.includes(part)).map(([format]) => format);
  return found.find((format) => format === named) ?? found[0] ?? named;
}

/** Goes by the name, unless the bytes say PDF or Office. An ending that nobody knows is tried as text. */
export function formatOf(name: string, bytes: Uint8Array): Format {
  const start = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  const named = start.startsWith('%PDF-') ? 'PDF' : formatNamedBy(name);
  const format =
    start.startsWith('PK\x03\x04') && endingOf(name) !== 'zip' ? officeFormatOf(bytes, named) : named;
  if (format) return formats[format];
  if (isPicture(name)) return { binary: async () => (await import('./scans/read-picture')).readPicture };
  if (remedyFor(name)) throw unsupported(name);
  return /^\s*<(?:!doctype html|html)/i.test(start) ? formats.HTML : formats.text;
}

export function unsupported(name: string): ReparteeError {
  const remedy = remedyFor(name) ?? `These are: ${Object.keys(formats).join(', ')}.`;
  return new ReparteeError('unsupported_format', `This format is not supported. ${remedy}`);
}

function remedyFor(name: string): string | undefined {
  return REMEDIES.find(([endings]) => endings.test(endingOf(name)))?.[1];
}
