import { ReparteeError } from '../errors';
import type { ScriptResult } from '../models/tool-ports';

export function scriptFailure({
  outcome,
  message,
  line,
}: Exclude<ScriptResult, { outcome: 'success' }>): ReparteeError {
  return new ReparteeError(`script_${outcome}`, line ? `Line ${line} of the script: ${message}` : message);
}
