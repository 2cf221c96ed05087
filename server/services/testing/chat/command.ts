import type { ChatEvent } from '@repartee/shared/bot/event';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import type { Command } from 'commander';
import { isoTime } from '../../../core/cli/arguments';
import { numberedLines } from '../../../core/cli/input-lines';
import { type CommonOptions, inform, print, printError, printJson } from '../../../core/cli/output';
import { withBot } from '../../../core/cli/with-bot';
import { jobsOf } from '../../../core/jobs/service';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { formatPlace } from '../../../core/workspace/runtime/format-problem';
import { withStoredMemory } from '../../memory/turns';
import { takeTurn } from '../../turns/take-turn';
import { describeReply } from './describe-reply';
import { readEvent } from './read-event';
import { Speakers } from './speakers';

const MEMORY_DRAIN_MS = 60_000;

interface ChatOptions extends CommonOptions {
  now?: Date;
  memory?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      'Talk to a bot. Each line of input is a message, or an event such as {"payload": "subscribe"}.',
    )
    .argument('<bot>', "the bot's folder")
    .option('--now <time>', 'stop the clock at this ISO time', isoTime)
    .option('--memory', "read and write people's stored memory")
    .action((dir: string, options: ChatOptions) =>
      withBot(dir, options, (runtime) => chat(runtime, options)),
    );
}

async function chat(runtime: BotRuntime, { now, memory, json, encoding }: ChatOptions): Promise<void> {
  const bot = runtime.requireBot();
  const speakers = new Speakers();
  const clock = now && (() => new Date(now));
  let last: Pick<Turn, 'route' | 'vars'> = { route: bot.start, vars: bot.settings.vars };

  const answer = async (event: ChatEvent): Promise<Turn> => {
    const speaker = speakers.of(event);
    const take = (before: DialogueState) => takeTurn(runtime, before, event, { now: clock });
    const { state, turn } = await (memory
      ? withStoredMemory(runtime, speaker.state, event, take)
      : take(speaker.state));
    speaker.state = state;
    return turn;
  };

  if (process.stdin.isTTY) inform(`Talking to ${bot.settings.name || runtime.id}. Ctrl+D ends the chat.`);
  for await (const line of numberedLines(encoding)) {
    const { event, fault } = readEvent(line.text);
    // A bad line gets a turn too, so that the output stays in step with the input.
    const turn: Turn = event
      ? await answer(event)
      : { replies: [], ...last, trace: [], error: { code: 'invalid_event', message: fault } };
    last = { route: turn.route, vars: turn.vars };
    if (!event) process.exitCode = 1;

    if (json) printJson(turn);
    else for (const text of turn.replies.map(describeReply).filter(Boolean)) print(text);
    if (turn.error) {
      const { message, place } = turn.error;
      printError(`Line ${line.number}: ${message}${place ? ` (${formatPlace(bot, place)})` : ''}`);
    }
  }
  if (memory) await jobsOf(runtime.workspace).close(MEMORY_DRAIN_MS);
}
