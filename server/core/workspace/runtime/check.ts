import { checkOperatorSetup } from '@repartee/shared/authoring/checks/names';
import type { Problem } from '@repartee/shared/bot/problem';
import { operatorOf } from '../settings/service';
import type { BotRuntime } from './bot-runtime';

/** A bot's own problems, and the secrets and servers that it names but the operator lacks. */
export function checkRuntime({ problems, draft, workspace }: BotRuntime): Problem[] {
  const { secrets, mcp_servers } = operatorOf(workspace).config();
  const setup = { secrets: Object.keys(secrets), mcpServers: Object.keys(mcp_servers) };
  return [...problems, ...checkOperatorSetup(draft, setup)];
}
