import type { RawAction } from '../../bot/schema/fields';
import { ifElse } from '../branches';
import { literalData } from '../literal';
import type { Surroundings } from './flow';
import type { Export } from './schema';

function eventBlocks({ events }: Export, { bot, cards }: Surroundings): object[] {
  return events.flatMap(({ type, options, outgoingEdgeId }) => {
    const actions = cards.follow(outgoingEdgeId);
    if (type === 'start' || actions.length === 0) return [];
    const command = type === 'command' ? /^\/?(\S+)$/.exec(options?.command?.trim() ?? '')?.[1] : undefined;
    bot.count('event', command !== undefined);
    if (command) return { when: { command }, do: actions };
    const why =
      'Only the start and one-word commands come over. Its cards are kept, with nothing leading to them.';
    bot.write(`replies/${type.replace(/\W/g, '')}-event.yaml`, {
      title: `The ${type} event`,
      do: [bot.gap(`The ${type} event`, 'Events', why, { quiet: true }), ...actions],
    });
    return [];
  });
}

/** Starts the flow when the chat opens, and again at a message that comes when no question is waiting. */
export function mainContext(source: Export, around: Surroundings): object {
  const { bot, cards, vars } = around;
  const starts = [...source.events, ...source.groups.flatMap(({ blocks }) => blocks)];
  const linked = cards.follow(starts.find(({ type }) => type === 'start')?.outgoingEdgeId);
  const start: RawAction[] =
    linked.length > 0 ? linked : [bot.gap('The first step', 'Start', 'Nothing is connected to the start.')];
  const written = [...vars.written];
  const afresh =
    written.length > 0
      ? [{ set: Object.fromEntries(written.map(({ name, value = null }) => [name, literalData(value)])) }]
      : [];
  const results = written.filter(({ isSession }) => !isSession).map(({ name }) => name);
  return {
    blocks: [
      { when: 'chat_opened', do: start },
      ...eventBlocks(source, around),
      { when: 'everything_else', do: [ifElse('not asking', [...afresh, ...start])] },
    ],
    after_blocks: results.length > 0 ? [{ keep_result: { name: 'answers', variables: results } }] : undefined,
  };
}
