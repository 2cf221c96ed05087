import type { formActions } from '../../bot/actions/forms';
import { ReparteeError } from '../../errors';
import type { Runners } from '../frame';

function refuse(): never {
  throw new ReparteeError('invalid_action', 'Forms cannot run yet.');
}

export const formRunners: Runners<keyof typeof formActions> = { form: refuse, question: refuse };
