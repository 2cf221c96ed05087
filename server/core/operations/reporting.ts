import { configureLog, LEVELS, type LogSettings } from '../../base/log/log';
import { choiceIn } from '../../base/process/environment';
import { redactMessage } from '../workspace/settings/redact';
import { operatorOf } from '../workspace/settings/service';
import type { Workspace } from '../workspace/workspace';
import { ErrorWebhook } from './error-webhook';
import { metrics } from './metrics';

/** A URL's password, a Bearer value, a token in a query, and Telegram's in a path. */
const CREDENTIALS =
  /(?<=:\/\/[^\s:/@]{0,100}:)\S+(?=@)|(?<=Bearer )[\w.~+/=-]{12,}|(?<=token=)[^\s&]+|\d{5,16}:[\w-]{30,}/g;

export type LogDefaults = Pick<LogSettings, 'level' | 'format'>;

/** Sets up the log and the error webhook as the environment asks. Closing waits for reports under way. */
export function startReporting(workspace: Workspace, defaults: LogDefaults): { close(): Promise<void> } {
  const { env } = workspace;
  const operator = operatorOf(workspace);
  const url = env.REPARTEE_ERROR_WEBHOOK?.trim();
  const webhook = url ? new ErrorWebhook(url, operator.outbound) : undefined;
  const withoutKeys = (text: string): string => {
    try {
      return redactMessage(operator.config(), text);
    } catch {
      // Settings that cannot be read have given no key to anything.
      return text;
    }
  };
  const before = configureLog({
    level: choiceIn(env, 'REPARTEE_LOG_LEVEL', LEVELS) ?? defaults.level,
    format: choiceIn(env, 'REPARTEE_LOG_FORMAT', ['json', 'text']) ?? defaults.format,
    redact: (text) => withoutKeys(text).replace(CREDENTIALS, '[secret]'),
    onError(entry) {
      metrics.errors.inc({ code: String(entry.code ?? 'other') });
      webhook?.report(entry);
    },
  });
  return {
    async close() {
      await webhook?.close();
      configureLog(before);
    },
  };
}
