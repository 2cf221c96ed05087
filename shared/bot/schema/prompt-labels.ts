import { z } from 'zod';

export const DEFAULT_LABEL = 'default';
export const DRAFT = 'draft';
export const LATEST = 'latest';

/** A prompt may have several drafts at once, each a file: `draft`, then `draft-b` to `draft-z`. */
export const DRAFTS = [DRAFT, ...Array.from('bcdefghijklmnopqrstuvwxyz', (letter) => `${DRAFT}-${letter}`)];

export function isDraft(version: string): boolean {
  return DRAFTS.includes(version);
}

/** `draft B` for `draft-b`. */
export function versionTitle(version: string): string {
  return isDraft(version)
    ? version.replace(/-(.)/, (_, letter: string) => ` ${letter.toUpperCase()}`)
    : version;
}

export const labelNameSchema = z
  .string()
  .regex(
    /^\p{L}[\p{L}\p{N}_-]{0,39}$/u,
    'A label starts with a letter and holds letters, digits, "_" and "-".',
  )
  .refine((name) => name !== DRAFT && name !== LATEST, `"${DRAFT}" and "${LATEST}" already have a meaning.`);

/** prompts/<name>/labels.yaml: each label names a version, or gives several versions a weight. */
export const promptLabelsSchema = z.record(
  labelNameSchema,
  z.union([z.string(), z.record(z.string(), z.number().min(0))]),
);

export type LabelTarget = z.output<typeof promptLabelsSchema>[string];

export function weightsOf(target: LabelTarget): [version: string, weight: number][] {
  return typeof target === 'string' ? [[target, 1]] : Object.entries(target);
}
