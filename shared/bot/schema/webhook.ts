import { field } from './fields';
import { serviceSchema } from './service';

/** A service that answers in the format of Dialogflow's fulfilment. */
export const webhookSchema = serviceSchema.extend({
  project: field.text('Project in the names of sessions').default('repartee'),
});
