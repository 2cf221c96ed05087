import { checkMedia } from '@repartee/shared/authoring/checks/media';
import { checkOperatorSetup } from '@repartee/shared/authoring/checks/names';
import type { Problem } from '@repartee/shared/bot/problem';
import { listMedia } from '../../../base/files/media';
import { operatorOf } from '../settings/service';
import type { BotRuntime } from './bot-runtime';

/** A bot's own problems, and the secrets, servers and pictures that it names but cannot find. */
export function checkRuntime({ problems, draft, workspace, frozen, dir }: BotRuntime): Problem[] {
  const { secrets, mcp_servers } = operatorOf(workspace).config();
  const setup = {
    secrets: Object.keys(secrets),
    mcpServers: Object.keys(mcp_servers),
    media: [...(frozen?.media ?? listMedia(dir)).keys()],
  };
  return [...problems, ...checkOperatorSetup(draft, setup), ...checkMedia(draft, setup)];
}
