import { teach } from '@repartee/shared/authoring/edit/examples';
import { intentNames } from '@repartee/shared/nlu/catalog';
import { OUT_OF_SCOPE, type RankedIntent } from '@repartee/shared/nlu/understanding';
import { oneLine } from '@repartee/shared/text/wording';
import { type ReactNode, useState } from 'react';
import { isPlainEnter } from '../../browser/keys';
import { useBot } from '../../kit/bot/store';
import { Combobox } from '../../kit/ui/combobox';
import { toast } from '../../kit/ui/toast';
import { changeAndTell } from './change';
import { intentNameFault } from './intents/intent-actions';

/** Files a text under one intent, taking it from any other. */
export function teachText(locale: string, text: string, intent: string): boolean {
  const example = { text: oneLine(text), marks: [] };
  const message = intent === OUT_OF_SCOPE ? 'Taught as out of scope' : `Taught as ${intent}`;
  return changeAndTell(`Teach ${intent}`, message, (bot) => teach(bot, { locale, intent }, example));
}

interface IntentPickerProps {
  label: string;
  /** These likely intents are offered before the others. */
  ranking?: RankedIntent[];
  autoFocus?: boolean;
  onPick(intent: string): void;
}

/** Picks an intent, or takes the name of a new one. */
export function IntentPicker({ label, ranking = [], autoFocus, onPick }: IntentPickerProps): ReactNode {
  const names = intentNames(useBot());
  const [typed, setTyped] = useState('');
  const name = typed.trim();
  const known = names.find((intent) => intent.toLowerCase() === name.toLowerCase());
  const options = [
    ...[...new Set([...ranking.map(({ intent }) => intent), ...names, OUT_OF_SCOPE])].map((value) => ({
      value,
      hint: value === OUT_OF_SCOPE ? 'out of scope' : undefined,
    })),
    ...(name && !known && name !== OUT_OF_SCOPE ? [{ value: name, hint: 'new intent' }] : []),
  ];

  function pick(intent: string): void {
    const fault = names.includes(intent) ? undefined : intentNameFault(intent);
    if (fault) toast(fault, { tone: 'bad' });
    else {
      setTyped('');
      onPick(intent);
    }
  }

  return (
    <Combobox
      aria-label={label}
      placeholder={`${label}…`}
      className="w-44 shrink-0"
      inputClassName="h-7 text-sm"
      {...{ options, autoFocus }}
      value={typed}
      onChange={setTyped}
      onPick={pick}
      onKeyDown={(event) => isPlainEnter(event) && name && pick(known ?? name)}
    />
  );
}

export function TeachPicker({
  locale,
  text,
  ...picker
}: Omit<IntentPickerProps, 'onPick'> & { locale: string; text: string }): ReactNode {
  return <IntentPicker {...picker} onPick={(intent) => teachText(locale, text, intent)} />;
}
