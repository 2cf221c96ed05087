import type { InputHint } from './reply';

export type FileHint = Extract<InputHint, { type: 'file' }>;

const USUAL_MEGABYTES = 10;
const MOST_MEGABYTES = 25;
const OFFICE = 'application/vnd.openxmlformats-officedocument.';
const OPEN = 'application/vnd.oasis.opendocument.';

/** What a question takes unless it says otherwise: pictures and documents. */
const usualTypes = {
  ...{ pdf: 'application/pdf', png: 'image/png', jpg: 'image/jpeg', jpeg: 'image/jpeg' },
  ...{ gif: 'image/gif', webp: 'image/webp', heic: 'image/heic', txt: 'text/plain', csv: 'text/csv' },
  docx: `${OFFICE}wordprocessingml.document`,
  xlsx: `${OFFICE}spreadsheetml.sheet`,
  pptx: `${OFFICE}presentationml.presentation`,
};

const mediaTypes = {
  ...usualTypes,
  ...{ doc: 'application/msword', xls: 'application/vnd.ms-excel', zip: 'application/zip' },
  ...{ odt: `${OPEN}text`, ods: `${OPEN}spreadsheet` },
  ...{ mp3: 'audio/mpeg', m4a: 'audio/mp4', wav: 'audio/wav', mp4: 'video/mp4', mov: 'video/quicktime' },
};

export type KnownEnding = keyof typeof mediaTypes;

export interface UploadRules {
  /** Those that a file's name may have, such as `.pdf`. */
  endings: string[];
  megabytes: number;
}

/** A media type stands only for the endings that are known here, so `image/*` lets in no SVG. */
function endingsOf(accepted: string): string[] {
  if (/^(image|audio|video)$/.test(accepted)) return endingsOf(`${accepted}/*`);
  if (!accepted.includes('/')) return [accepted.replace(/^\*?\.?/, '.')];
  const fits = (type: string) =>
    accepted.endsWith('*') ? type.startsWith(accepted.replace(/\*.*/, '')) : type === accepted;
  return Object.entries(mediaTypes).flatMap(([ending, type]) => (fits(type) ? `.${ending}` : []));
}

/** What the server takes in answer to a question. The chats check the same, to say so before sending. */
export function uploadRulesOf({ accept = [], max_mb = USUAL_MEGABYTES }: FileHint): UploadRules {
  const named = accept.flatMap((list) => list.toLowerCase().match(/[^\s,]+/g) ?? []);
  const endings = (named.length > 0 ? named : Object.keys(usualTypes)).flatMap(endingsOf);
  return { endings: [...new Set(endings)], megabytes: Math.min(max_mb, MOST_MEGABYTES) };
}

export function hasAllowedEnding(name: string, { endings }: UploadRules): boolean {
  return endings.some((ending) => name.toLowerCase().endsWith(ending));
}

export function mostBytes({ megabytes }: UploadRules): number {
  return megabytes * 2 ** 20;
}

export function knownEndingOf(name: string): KnownEnding | undefined {
  const ending = name.toLowerCase().split('.').at(-1) ?? '';
  return Object.hasOwn(mediaTypes, ending) ? (ending as KnownEnding) : undefined;
}

/** The `type` of the attachment that a file becomes, as the messaging apps name it. */
export function attachmentType(name: string): string {
  return /^(image|audio|video)/.exec(mediaTypeOf(name) ?? '')?.[0] ?? 'file';
}

export function endingOfType(mediaType: string): string | undefined {
  return Object.entries(mediaTypes).find(([, type]) => type === mediaType.split(';')[0]?.toLowerCase())?.[0];
}

export function mediaTypeOf(name: string): string | undefined {
  const ending = knownEndingOf(name);
  return ending && mediaTypes[ending];
}
