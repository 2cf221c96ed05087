import { z } from 'zod';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Workspace } from '../../core/workspace/workspace';

export const botSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string().optional(),
  language: z.string(),
  contexts: z.int(),
  errors: z.int(),
  warnings: z.int(),
  updatedAt: z.iso.datetime(),
});

export type BotSummary = z.infer<typeof botSummarySchema>;

export function summarize({ id, draft, problems, folder }: BotRuntime): BotSummary {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return {
    id,
    name: draft.settings.name || id,
    description: draft.settings.description,
    language: draft.settings.language,
    contexts: draft.contexts.size,
    errors,
    warnings: problems.length - errors,
    updatedAt: folder.updatedAt.toISOString(),
  };
}

/** A bot that cannot be read is listed with an error, and opening it gives the cause. */
export function summarizeAll(workspace: Workspace): Promise<BotSummary[]> {
  const unread = { language: '', contexts: 0, errors: 1, warnings: 0, updatedAt: new Date().toISOString() };
  return Promise.all(
    workspace.botIds().map((id) => workspace.bot(id).then(summarize, () => ({ id, name: id, ...unread }))),
  );
}
