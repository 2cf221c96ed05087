import { z } from 'zod';
import { field } from './fields';

export const questionSchema = z.strictObject({
  question: field.text('Question'),
  answer: field.text('Reference answer', { multiline: true }).optional(),
  document: field.oneOrMany('Source document', z.string()).optional(),
  /** Text, not offsets or a chunk's number, so that the question outlives edits and other chunk settings. */
  passage: field.text('Source passage', { multiline: true }).optional(),
  unanswerable: field.flag('The documents do not answer it', { help: 'Declining is then right.' }).optional(),
  model_labelled: field.flag('Written by a model').optional(),
  reviewed: field.flag('Reviewed').optional(),
});

/** knowledge/<index>/questions/<set>.yaml */
export const questionSetSchema = z.strictObject({
  description: field.text('Description').optional(),
  questions: field.labelled('Questions', z.array(questionSchema)).default([]),
});

export type Question = z.output<typeof questionSchema>;
