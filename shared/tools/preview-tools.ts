import type { Bot } from '../bot/bot';
import type { ToolSpec } from '../models/port';
import type { Metadata } from '../prompts/metadata';
import { loadTools, type ToolContext } from './load-tools';

/**
 * The tools that a tool-use prompt is shown in a preview or a comparison: the bot's own, but for MCP servers,
 * which would have to be started. None is ever run.
 */
export async function toolsFor(bot: Bot, { commandR }: Metadata): Promise<ToolSpec[] | undefined> {
  if (commandR?.mode !== 'single_step' && commandR?.mode !== 'multi_step') return undefined;
  const names = [...bot.yaml.tool.values()].flatMap(({ name, data }) =>
    data && data.kind !== 'mcp' ? name : [],
  );
  // Only running a tool reads the rest of its context.
  return (await loadTools(names, { bot } as ToolContext)).map(({ spec }) => spec);
}
