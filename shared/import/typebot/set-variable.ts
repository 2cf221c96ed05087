import { z } from 'zod';
import type { RawAction } from '../../bot/schema/fields';
import { ownValue, readJson } from '../../json';
import { ifElse } from '../branches';
import { namesKey } from '../keys';
import { literal } from '../literal';
import { computed } from './code';
import { expressionOf } from './conditions';
import { flag, text } from './schema';
import { type Converter, type Scene, setTo } from './step';
import { PLACEHOLDER } from './variables';

const optionsSchema = z.object({
  variableId: text,
  type: z.string().default('Custom'),
  expressionToEvaluate: z.string().default(''),
  isCode: flag,
  item: z.string().default(''),
  timeZone: text,
  saveItemInVariableId: text,
  saveErrorInVariableId: text,
  mapListItemParams: z
    .object({ baseItemVariableId: text, baseListVariableId: text, targetListVariableId: text })
    .default({}),
});

type Options = z.output<typeof optionsSchema>;
type Setter = (name: string, options: Options, scene: Scene) => RawAction[];

const TRANSCRIPT = `{% for message in history %}{{ "User" if message.role == "user" else "Assistant" }}: "{{ message.content }}"

{% endfor %}User: "{{ text or "" }}"`;

/** Typebot runs every value as JavaScript, and takes it as text if that fails. These would fail. */
function isWords(code: string): boolean {
  const bare = code.replace(PLACEHOLDER, 'x').trim();
  if (/^(https?:\/\/\S+|[\w.+-]+@[\w.-]+|0\d+)$/.test(bare)) return true;
  if (/[()[\]{}=`"]|^'|\b(return|typeof|new)\b/.test(bare)) return false;
  const hasVariables = bare !== code.trim();
  return (
    /[\p{L}\p{N}] +[\p{L}\p{N}]/u.test(bare) ||
    (!hasVariables && /^\p{L}/u.test(bare) && !/^(Math|Number)\./.test(bare))
  );
}

const custom: Setter = (name, { expressionToEvaluate: given, isCode, saveErrorInVariableId }, scene) => {
  const { vars } = scene;
  const code = given.trim();
  if (namesKey(name) && /^["']?[^\s"'{}()]{12,}["']?$/.test(code) && /\d/.test(code))
    return scene.gap(`The key in ${name}`, 'Keys are not copied. Give the web call that needs it a secret.', {
      quiet: true,
    });
  const data = code === '' ? null : readJson(code.replace(/^'([^'"\\]*)'$/, '"$1"'));
  if (data !== undefined && (data === null || typeof data !== 'object') && !code.includes('{{'))
    return [setTo(name, typeof data === 'string' ? literal(data) : data)];
  if (vars.only(code)) return [setTo(name, vars.value(code))];
  const sum = vars.arithmetic(code);
  if (sum) return [setTo(name, `{{ ${sum} }}`)];
  if (!isCode && isWords(code) && !/^(window|document|navigator|location)\./.test(code))
    return [setTo(name, vars.template(code))];
  const error = vars.target(saveErrorInVariableId);
  const otherwise = {
    [name]: isCode ? null : vars.template(code),
    ...(error && { [error]: '{{ error.message }}' }),
  };
  return computed(name, code, scene, [{ set: otherwise }]);
};

const to =
  (value: unknown): Setter =>
  (name) => [setTo(name, value)];

const day =
  (days: number): Setter =>
  (into, { timeZone }, scene) => {
    if (timeZone)
      scene.leaveOut(
        'The time zone',
        "The time is stored in UTC. The date and time filters show it in the bot's zone.",
      );
    if (days === 0) return [setTo(into, '{{ now }}')];
    return [
      {
        script: { code: `return new Date(Date.now() ${days > 0 ? '+' : '-'} 86400000).toISOString();`, into },
      },
    ];
  };

const take =
  (item: string, rest: string): Setter =>
  (name, { saveItemInVariableId }, { vars }) => {
    const taken = vars.target(saveItemInVariableId);
    const list = `(vars.${name} or [])`;
    return [
      { set: { ...(taken && { [taken]: `{{ ${list}[${item}] }}` }), [name]: `{{ ${list}[${rest}] }}` } },
    ];
  };

const randomId: Setter = (into) => [
  { script: { code: 'return [1, 2, 3].map(() => Math.random().toString(36).slice(2, 10)).join("");', into } },
];

const resultId: Setter = (name, options, scene) => {
  const id = scene.vars.helper('id of this result');
  return [ifElse(`not vars.${id}`, randomId(id, options, scene)), setTo(name, `{{ vars.${id} }}`)];
};

const setters: Record<string, Setter> = {
  Custom: custom,
  Empty: to(null),
  Now: day(0),
  Today: day(0),
  Tomorrow: day(1),
  Yesterday: day(-1),
  'Random ID': randomId,
  'Result ID': resultId,
  'User ID': resultId,
  'Environment name': to('{{ channel }}'),
  'Contact name': to('{{ user.first_name }}'),
  'Phone number': to('{{ user.phone }}'),
  'Moment of the day': (into, _, scene) => {
    scene.leaveOut("The visitor's own clock", 'The moment of the day is that of UTC.');
    const hour = '(now[11:13] | int)';
    return [setTo(into, `{{ "morning" if ${hour} < 12 else "afternoon" if ${hour} < 18 else "evening" }}`)];
  },
  Transcript: (name, _, { bot }) => {
    bot.settings.history_messages = 100;
    return [setTo(name, TRANSCRIPT)];
  },
  'Append value(s)': (name, { item }, { vars }) => {
    const own = `vars.${name}`;
    const added = vars.only(item);
    return [
      setTo(
        name,
        `{{ ([${own}] if ${own} is string else ${own} or []) + [${added ? `vars.${added.name}` : expressionOf(item, vars)}] }}`,
      ),
    ];
  },
  Pop: take('-1', ':-1'),
  Shift: take('0', '1:'),
  'Map item with same index': (name, { mapListItemParams: ids }, { vars }) => {
    const [item, from, target] = [
      ids.baseItemVariableId,
      ids.baseListVariableId,
      ids.targetListVariableId,
    ].map((id) => vars.get(id)?.name);
    if (!item || !from || !target) return [setTo(name, null)];
    return [
      setTo(
        name,
        `{{ vars.${target}[vars.${from}.index(vars.${item})] if vars.${item} in (vars.${from} or []) else none }}`,
      ),
    ];
  },
};

export const setVariable: Converter = (block, scene) => {
  const options = optionsSchema.parse(block.options);
  const name = scene.vars.target(options.variableId);
  // With no variable chosen, the block does nothing in Typebot either.
  if (!name) return [];
  const setter = ownValue(setters, options.type);
  if (setter) return setter(name, options, scene);
  return scene.gap(`Setting ${name} to "${options.type}"`, 'That value is not known here.', { quiet: true });
};
