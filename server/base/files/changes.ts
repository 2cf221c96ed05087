import { ReparteeError } from '@repartee/shared/errors';
import { z } from 'zod';

/** A file as it now stands; both fields are null when there is no such file. */
export const fileStateSchema = z.object({
  path: z.string(),
  text: z.string().nullable(),
  revision: z.string().nullable(),
});

export const fileChangeSchema = z.object({
  path: z.string(),
  text: z.string().nullable().describe('The new text, or null to delete the file.'),
  base: z.string().nullable().describe('The revision that was edited, or null for a new file.'),
});

export type FileState = z.infer<typeof fileStateSchema>;
export type FileChange = z.infer<typeof fileChangeSchema>;

export class ConflictError extends ReparteeError {
  constructor(readonly conflicts: FileState[]) {
    const paths = conflicts.map(({ path }) => path).join(', ');
    super(
      'conflict',
      `Nothing was saved, because someone else changed ${paths}. Merge with the current text.`,
    );
  }
}
