import { z } from 'zod';
import { asList, field } from '../schema/fields';
import { answerMethodSchema, tagMatchSchema } from '../schema/knowledge-index';
import { defineAction } from './define';

const advanced = true;
const instead = (label: string, isAdvanced = true) =>
  field
    .actions(label, {
      help: 'Runs in place of the reply, which it can read as answer.text.',
      advanced: isAdvanced,
    })
    .optional();

export const knowledgeActions = {
  answer_from: defineAction({
    group: 'knowledge',
    label: 'Answer from documents',
    description: 'Replies from an index with a citation, or says that the documents do not answer.',
    schema: z.strictObject({
      index: field.oneOrMany('Index', field.reference('Index', 'index')),
      on_not_found: instead('When the documents do not answer', false),
      on_nothing_near: field
        .actions('When nothing is near', {
          help: 'Runs in place of the reply when there is no answer, and no question to suggest.',
          advanced,
        })
        .optional(),
      on_found: field.actions('After an answer', { advanced }).optional(),
      question: field
        .internal('Question', { help: "The person's message, unless given.", advanced })
        .optional(),
      tags: field.oneOrMany('Only these tags', field.internal('Tag'), { advanced }).optional(),
      match: field.labelled('A chunk needs', tagMatchSchema, { advanced }).default('any'),
      method: field
        .labelled('Answer', answerMethodSchema, { help: "The index's setting, unless given.", advanced })
        .optional(),
      prompt: field
        .reference('Prompt', 'prompt', { help: 'Used when the bot has a model.', advanced })
        .optional(),
      model: field.reference('Model', 'model', { advanced }).optional(),
      into: field.variable('Store in', { advanced }).optional(),
      say: field.flag('Send the reply', { advanced }).default(true),
      min_confidence: field
        .labelled('Confidence is low under', z.number().min(0).max(1), { advanced })
        .default(0.5),
      on_low_confidence: instead('When confidence is low'),
      on_small_talk: instead('On small talk'),
      on_out_of_scope: instead('When out of scope'),
      on_human_escalation: field
        .actions('When a person is wanted', {
          help: 'Runs in place of the reply and of the hand-over to a person.',
          advanced,
        })
        .optional(),
      on_injection_attempt: instead('On an injection attempt'),
    }),
    short: 'index',
    summarize: ({ index }) => `Answer from ${asList(index).join(', ')}`,
  }),
};
