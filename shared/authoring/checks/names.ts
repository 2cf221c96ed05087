import { type Bot, settingsFile } from '../../bot/bot';
import { classifyFile } from '../../bot/file-kinds';
import type { Fix, Problem } from '../../bot/problem';
import { didYouMean, nearest } from '../../bot/suggest';
import { actionAt, usesOf } from '../../bot/uses';
import { scopeNames } from '../../dialogue/scope-names';
import { isRecord } from '../../json';
import { promptCallsOf } from '../names/prompt-calls';
import { variablesOf } from '../names/variables';
import {
  type Code,
  codeOf,
  firstArguments,
  keysRead,
  replaceWords,
  tagsOf,
  type Word,
} from '../template-code';
import { fixOf, type OperatorSetup, problemAt, replacement } from './finding';

/** One problem for each name of a text that is not among those known. */
function unknownIn(
  code: Code,
  words: Word[],
  known: readonly string[],
  report: (name: string, respell?: Fix) => Problem,
): Problem[] {
  const names = new Set(words.map(({ name }) => name).filter((name) => !known.includes(name)));
  return [...names].map((name) => {
    const meant = nearest(name, known);
    const own = words.filter((word) => word.name === name);
    return report(
      name,
      meant === undefined ? undefined : replacement(code.place, meant, replaceWords(code.text, own, meant)),
    );
  });
}

export function checkVariables(bot: Bot): Problem[] {
  const known = variablesOf(bot);
  // A translation may outlive its text, and is checked against that text instead.
  return codeOf(bot)
    .filter(({ place }) => classifyFile(place.file)?.kind !== 'translations')
    .flatMap((code) =>
      unknownIn(code, keysRead(code, 'vars'), known, (name, respell) => {
        const message = `Nothing sets vars.${name}.${didYouMean(name, known) || ' Set it, or give it a starting value.'}`;
        const declare = fixOf('Give it a starting value', settingsFile(bot), {
          op: 'set',
          path: ['vars', name],
          value: '',
        });
        return problemAt(bot, code.place, 'warning', 'unset_variable', message, respell ?? declare);
      }),
    );
}

export function checkLabels(bot: Bot): Problem[] {
  const sources = [...bot.yaml.labels.values()];
  if (sources.some(({ data }) => data === undefined)) return [];
  const known = [...new Set(sources.flatMap(({ data }) => Object.keys(data ?? {})))];
  const file = bot.yaml.labels.get(bot.settings.language)?.file ?? `labels/${bot.settings.language}.yaml`;
  return codeOf(bot).flatMap((code) =>
    unknownIn(code, firstArguments(code, 'label'), known, (name, respell) => {
      const message = `Unknown label "${name}".${didYouMean(name, known) || ' Its name is sent in its place.'}`;
      const add = fixOf('Add the label', file, { op: 'set', path: [name], value: name });
      return problemAt(bot, code.place, 'warning', 'unknown_label', message, respell ?? add);
    }),
  );
}

/** The names that loops, scripts' callers and error branches put in scope somewhere in the bot. */
function localNames(bot: Bot): string[] {
  const given = usesOf(bot).flatMap((use) => {
    const action = actionAt(use);
    if (action?.kind === 'each') return [action.options.as];
    return action?.kind === 'reply' && isRecord(action.options.with) ? Object.keys(action.options.with) : [];
  });
  return ['match', 'groups', 'loop', 'error', 'answer', ...given];
}

export function checkPromptVariables(bot: Bot): Problem[] {
  const calls = promptCallsOf(bot);
  const variables = variablesOf(bot);
  const always =
    calls.length > 0 ? [...scopeNames, 'question', 'chat_history', ...variables, ...localNames(bot)] : [];
  return calls.flatMap(({ use, prompt, variables: needed, passed = ['context'] }) => {
    const { source } = prompt.template;
    const unset = keysRead({ text: source, language: 'template', tags: tagsOf(source, 'template') }, 'vars')
      .filter(({ name }) => !variables.includes(name))
      .map(({ name }) => `vars.${name}`);
    const unpassed = needed.filter(
      ({ name, optional }) => !optional && !always.includes(name) && !passed.includes(name),
    );
    const missing = [...new Set([...unpassed.map(({ name }) => name), ...unset])];
    if (missing.length === 0) return [];
    const message = `The prompt ${prompt.name}@${prompt.version} reads ${missing.join(', ')}, which this action does not pass and no variable holds.`;
    return [problemAt(bot, use.place, 'warning', 'missing_prompt_variable', message)];
  });
}

export function checkOperatorSetup(bot: Bot, { secrets, mcpServers }: OperatorSetup): Problem[] {
  return usesOf(bot).flatMap(({ shape: { widget }, value, place }) => {
    const known = widget === 'secret' ? secrets : widget === 'mcp_server' ? mcpServers : undefined;
    if (!known || typeof value !== 'string' || known.includes(value)) return [];
    const meant = nearest(value, known);
    const noun = widget === 'secret' ? 'secret' : 'MCP server';
    const message = `There is no ${noun} "${value}" on this server.${didYouMean(value, known) || ' Add it in Settings.'}`;
    return [
      problemAt(
        bot,
        place,
        'warning',
        `unknown_${widget}`,
        message,
        meant ? replacement(place, meant) : undefined,
      ),
    ];
  });
}
