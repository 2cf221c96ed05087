import { z } from 'zod';
import type { RawAction } from '../../bot/schema/fields';
import { isRecord, ownValue } from '../../json';
import { DEFAULT_MODEL } from '../../models/port';
import { readableName } from '../names';
import { flag, listOf, numeric, text } from './schema';
import type { Converter, Scene } from './step';

const optionsSchema = z.object({
  action: text,
  task: text,
  model: text,
  baseUrl: text,
  systemMessage: text,
  prompt: text,
  messages: listOf(z.object({ role: z.string().default(''), content: z.unknown().optional() })),
  temperature: numeric,
  maxTokens: numeric,
  advancedSettings: z.object({ temperature: numeric }).optional(),
  tools: listOf(z.object({ name: text })),
  responseMapping: listOf(z.object({ item: text, valueToExtract: text, variableId: text })),
  variablesToExtract: listOf(
    z.object({
      type: text,
      variableId: text,
      description: text,
      isRequired: flag,
      values: z.array(z.string()).optional(),
    }),
  ),
});

type Options = z.output<typeof optionsSchema>;

const PROVIDERS = [
  'openai',
  'OpenAI',
  'anthropic',
  'mistral',
  'groq',
  'deepseek',
  'perplexity',
  'together-ai',
  'open-router',
];
const MOST_HISTORY = 20;

/** The name of the block's model in `bot.yaml`. The first is the default, and needs none. */
function modelOf(type: string, options: Options, { bot, leaveOut }: Scene): string | undefined {
  const provider = type.toLowerCase().replaceAll('-', '');
  const isNamed = options.model && !options.model.includes('{{');
  const model = (isNamed ? options.model : ownValue({ openai: 'gpt-4o-mini' }, provider)) ?? '';
  if (!isNamed)
    leaveOut(
      'The choice of model',
      `The block names no fixed one. ${model ? `It uses ${model}.` : 'Choose one in Settings.'}`,
    );
  if (options.baseUrl && !options.baseUrl.startsWith('https://api.openai.com'))
    leaveOut("The model's own address", 'Add it in Settings as a provider, and choose that for the model.');
  bot.need(`The provider "${provider}", with your key.`);
  const models = isRecord(bot.settings.models) ? bot.settings.models : {};
  const same = Object.entries(models).find(
    ([, one]) => isRecord(one) && one.provider === provider && one.model === model,
  );
  const name = same?.[0] ?? (DEFAULT_MODEL in models ? readableName(`${provider} ${model}`) : DEFAULT_MODEL);
  bot.settings.models = { ...models, [name]: { provider, model } };
  return name === DEFAULT_MODEL ? undefined : name;
}

function chat(model: string | undefined, options: Options, scene: Scene): RawAction[] {
  const { vars } = scene;
  const said = options.messages.flatMap(({ role, content }) =>
    typeof content === 'string' && content.trim() ? { role, content } : [],
  );
  const hasDialogue = options.messages.some(({ role }) => /^(Dialogue|Messages sequence)/.test(role));
  const question = said.at(-1)?.role === 'user' ? said.pop() : undefined;
  if (said.some(({ role }) => role !== 'system'))
    scene.leaveOut(
      'The roles of earlier messages',
      'Those messages are written into the instructions, each after its role.',
    );
  if (hasDialogue)
    scene.leaveOut(
      'The variable that holds the dialogue',
      `The model gets the last ${MOST_HISTORY} messages of the conversation itself.`,
    );
  for (const { name = 'with no name' } of options.tools)
    scene.leaveOut(`The model's function ${name}`, 'Make it a tool, and use an agent in place of this step.');
  const system = [
    options.systemMessage,
    ...said.map(({ role, content }) => (role === 'system' ? content : `${role}: ${content}`)),
  ];

  const isAnswer = ({ item, valueToExtract = item }: Options['responseMapping'][number]) =>
    /^message content$/i.test(valueToExtract ?? 'Message content');
  if (!options.responseMapping.every(isAnswer))
    scene.leaveOut('The count of tokens', "It is in the turn's trace, and in no variable.");
  const within = (given: Options['temperature'], least: number, most: number) => {
    const number = vars.number(given);
    return typeof number === 'number' && number >= least && number <= most ? number : undefined;
  };
  const generate = {
    system: vars.template(system.filter(Boolean).join('\n\n')) || undefined,
    message: question && vars.template(question.content),
    history: hasDialogue ? MOST_HISTORY : 0,
    model,
    temperature: within(options.temperature ?? options.advancedSettings?.temperature, 0, 2),
    max_tokens: Math.round(within(options.maxTokens, 1, 1e7) ?? 0) || undefined,
    into: vars.target(options.responseMapping.find(isAnswer)?.variableId) ?? vars.helper('model answer'),
  };
  return [{ generate }];
}

function extract(
  model: string | undefined,
  { variablesToExtract, prompt = '' }: Options,
  { vars }: Scene,
): RawAction[] {
  const fields = variablesToExtract.flatMap(
    ({ type = 'string', variableId, description, isRequired, values }) => {
      const name = vars.target(variableId);
      const kind =
        type === 'enum'
          ? { type: 'string', enum: values }
          : type === 'array'
            ? { type, items: { type: 'string' } }
            : { type };
      return name ? { name, isRequired, schema: { ...kind, description } } : [];
    },
  );
  const schema = {
    type: 'object',
    properties: Object.fromEntries(fields.map(({ name, schema: one }) => [name, one])),
    required: fields.filter(({ isRequired }) => isRequired !== false).map(({ name }) => name),
  };
  return [{ extract: { message: vars.template(prompt) || undefined, schema, model } }];
}

const askModel: Converter = (block, scene) => {
  const options = optionsSchema.parse(block.options);
  const action = options.action ?? options.task ?? 'no task';
  const convert = /^create chat/i.test(action) ? chat : action === 'Generate variables' ? extract : undefined;
  if (convert) return convert(modelOf(block.type, options, scene), options, scene);
  return scene.gap(
    `The ${block.type} block (${action})`,
    'Of model blocks, chat completions and "Generate variables" come over.',
  );
};

export const models: Record<string, Converter> = Object.fromEntries(
  PROVIDERS.map((type) => [type, askModel]),
);
