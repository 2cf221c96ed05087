import { ReparteeError } from '@repartee/shared/errors';
import { explain } from '../../../base/log/failures';

/** The failure with the file's name in front, unless it starts with that already. */
export function naming(name: string, error: unknown): ReparteeError {
  const { code, message } = explain(error);
  return new ReparteeError(code, message.startsWith(name) ? message : `${name}: ${message}`);
}
