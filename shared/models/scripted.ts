import type { Bot } from '../bot/bot';
import { findMatches } from '../bot/pattern';
import type { ScriptedAnswer } from '../bot/schema/scripted';
import { ReparteeError } from '../errors';
import type { CallOptions, ChatResult, Message } from './port';
import { wait } from './wait';

/** Replays the first answer of scripted/<name>.yaml that fits the last message. It never makes one up. */
export async function replayScripted(
  bot: Bot,
  name: string,
  messages: readonly Message[],
  { onText, signal }: CallOptions,
): Promise<Omit<ChatResult, 'receipt'>> {
  const answers = bot.yaml.scripted.get(name)?.data?.answers;
  if (!answers) throw new ReparteeError('no_scripted_answer', `The bot has no file scripted/${name}.yaml.`);
  const results = messages.slice(messages.findLastIndex(({ role }) => role !== 'tool') + 1);
  const latest = results.length > 0 ? results : messages.slice(-1);
  const answer = answers.find((candidate) => latest.some((message) => fits(candidate, message)));
  if (!answer) {
    const said = JSON.stringify(latest[0]?.content.slice(0, 80));
    throw new ReparteeError(
      'no_scripted_answer',
      `scripted/${name}.yaml has no answer for ${said}. Add one.`,
    );
  }

  const text = answer.data === undefined ? (answer.say ?? '') : JSON.stringify(answer.data);
  for (const word of text.match(/\s*\S+\s*/g) ?? []) {
    await wait(0, signal);
    onText?.(word);
  }
  const toolCalls = Object.entries(answer.call ?? {}).map(([tool, args], index) => ({
    id: `scripted_${messages.length}_${index}`,
    name: tool,
    arguments: args ?? {},
  }));
  return {
    text,
    reasoning: '',
    toolCalls,
    citations: [],
    finish: toolCalls.length > 0 ? 'tool_calls' : 'stop',
  };
}

function fits({ when, after }: ScriptedAnswer, message: Message): boolean {
  if (after !== (message.role === 'tool' ? message.name : undefined)) return false;
  return when === undefined || findMatches(when, message.content).matches.length > 0;
}
