import { z } from 'zod';
import type { RawAction } from '../../bot/schema/fields';
import { isRecord } from '../../json';
import { literal } from '../literal';
import { flag, listOf, numeric, text } from './schema';
import { type Converter, type Scene, setTo } from './step';

const optionsSchema = z.object({
  variableId: text,
  labels: z.object({ left: text, right: text, from: text, to: text }).default({}),
  retryMessageContent: text,
  min: numeric,
  max: numeric,
  step: numeric,
  defaultCountryCode: text,
  hasTime: flag,
  isRange: flag,
  format: text,
  buttonType: text,
  length: z.number().optional(),
  startsAt: numeric,
  isRequired: flag,
  isMultipleAllowed: flag,
  sizeLimit: z.number().optional(),
  allowedFileTypes: z.object({ isEnabled: flag, types: listOf(z.string()) }).optional(),
  attachments: z.object({ isEnabled: flag }).optional(),
  audioClip: z.object({ isEnabled: flag }).optional(),
});

type Options = z.output<typeof optionsSchema>;

/** The message before an input is its question. With none, the question has no words of its own. */
export function askOf(...actions: RawAction[]): string | RawAction[] {
  const given = actions.filter((action) => action !== undefined);
  const [first, second] = given;
  return !second && isRecord(first) && typeof first.say === 'string' ? first.say : given;
}

function question(
  { variableId, retryMessageContent: retry }: Options,
  scene: Scene,
  field: object,
  ...more: RawAction[]
): RawAction[] {
  const into = scene.vars.answer(variableId, scene.topic);
  const ask = askOf(scene.takeQuestion(), ...more);
  return [{ question: { into, ask, ...field, retry: retry ? scene.vars.message(retry) : undefined } }];
}

const input =
  (convert: (options: Options, scene: Scene) => RawAction[]): Converter =>
  ({ options }, scene) =>
    convert(optionsSchema.parse(options), scene);

function date(options: Options, scene: Scene): RawAction[] {
  const { vars } = scene;
  const type = options.hasTime ? 'datetime' : 'date';
  const limit = (given: Options['min']) =>
    vars.only(String(given))
      ? vars.value(String(given))
      : /^\d{4}-\d\d-\d\d/.test(String(given))
        ? String(given).slice(0, options.hasTime ? 16 : 10)
        : undefined;
  const field = { type, min: limit(options.min), max: limit(options.max) };
  if (options.format)
    scene.leaveOut(
      "The date's format",
      "Dates are stored as 2027-03-19, and shown in the visitor's own way.",
    );
  if (!options.isRange) return question(options, scene, field);
  const into = vars.answer(options.variableId, scene.topic);
  const [from, to] = [vars.helper(`${into} from`), vars.helper(`${into} to`)];
  const fields = [
    {
      into: from,
      ask: askOf(scene.takeQuestion(), { say: vars.message(options.labels.from || 'From:') }),
      ...field,
    },
    { into: to, ask: vars.message(options.labels.to || 'To:'), ...field, min: `{{ vars.${from} }}` },
  ];
  return [{ form: { fields } }, setTo(into, `{{ vars.${from} | ${type} }} - {{ vars.${to} | ${type} }}`)];
}

function rating(options: Options, scene: Scene): RawAction[] {
  const min = options.buttonType === 'Icons' ? 1 : (scene.vars.number(options.startsAt) ?? 0);
  const max = options.length ?? 10;
  const ends = [
    [min, options.labels.left],
    [max, options.labels.right],
  ] as const;
  const legend = ends.flatMap(([value, label]) => (label ? `${value}: ${literal(label)}` : [])).join(', ');
  return question(options, scene, { type: 'rating', min, max }, ...(legend ? [{ say: legend }] : []));
}

export const inputs: Record<string, Converter> = {
  'text input': input((options, scene) => {
    if (options.attachments?.isEnabled || options.audioClip?.isEnabled)
      scene.leaveOut('Files and recordings sent with the text', 'Add a question that asks for a file.');
    return question(options, scene, { as_typed: true });
  }),
  'number input': input((options, scene) => {
    const [min, max] = [options.min, options.max].map((limit) => scene.vars.number(limit));
    return question(options, scene, { type: 'number', min, max, whole: options.step === 1 || undefined });
  }),
  'email input': input((options, scene) => question(options, scene, { type: 'email' })),
  'url input': input((options, scene) => question(options, scene, { type: 'url' })),
  'phone number input': input((options, scene) => {
    const country = /^[a-z]{2}$/i.exec(options.defaultCountryCode ?? '')?.[0];
    return question(options, scene, { type: 'phone', country });
  }),
  'time input': input((options, scene) => question(options, scene, { type: 'time' })),
  'date input': input(date),
  'rating input': input(rating),
  'file input': input((options, scene) => {
    if (options.isMultipleAllowed)
      scene.leaveOut('Several files in one answer', 'A question takes one file.');
    const { isEnabled, types = [] } = options.allowedFileTypes ?? {};
    const accept =
      isEnabled && types.length > 0
        ? types.map((kind) => (/[./]/.test(kind) ? kind : `.${kind}`))
        : undefined;
    const optional = options.isRequired === false || undefined;
    return question(options, scene, {
      type: 'file',
      accept,
      optional,
      max_mb: options.sizeLimit || undefined,
    });
  }),
  'payment input': (_, scene) =>
    scene.gap('The payment', 'There is no payment step. Send a link to a payment page.', { stop: true }),
};
