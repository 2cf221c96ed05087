import { z } from 'zod';
import { field } from './fields';

const answerSchema = z.strictObject({
  when: field
    .text('When the last message matches', { widget: 'pattern', help: 'Left out, any message does.' })
    .optional(),
  after: field.text('After a result of this tool').optional(),
  say: field.text('Text', { multiline: true }).optional(),
  data: field.labelled('Data, for classify and extract', z.json()).optional(),
  call: field.labelled('Tools to call, with their arguments', z.record(z.string(), z.json())).optional(),
});

/** scripted/<name>.yaml: what the scripted provider replays. */
export const scriptedSchema = z.strictObject({ answers: z.array(answerSchema).default([]) });

export type ScriptedAnswer = z.output<typeof answerSchema>;
