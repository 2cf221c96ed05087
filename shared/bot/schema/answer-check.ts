import { z } from 'zod';
import { field } from './fields';
import { modelField, typeField } from './model-fields';

const feedback = field.internal('Feedback', { help: 'What the model is told when this fails.' }).optional();

export const checkSchema = z.union([
  field.labelled(
    'Test',
    z.strictObject({
      expression: field.condition('Must be true', { placeholder: 'output | length < 200' }),
      feedback,
    }),
  ),
  field.labelled(
    'Pattern',
    z.strictObject({ pattern: field.text('Must match', { widget: 'pattern' }), feedback }),
  ),
  field.labelled('Schema', z.strictObject({ schema: typeField('Must fit'), feedback })),
  field.labelled(
    'Judge',
    z.strictObject({
      judge: field.internal('Rule', { placeholder: 'It promises no refund.' }),
      model: modelField,
      feedback,
    }),
  ),
]);

export type Check = z.output<typeof checkSchema>;
