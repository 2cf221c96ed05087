import type { FieldAnswer } from '../../nlu/answers/types';
import { listed } from '../../text/wording';
import { isSame } from '../difference';
import type { Field } from './fields';
import type { Filling } from './filling';
import { shown } from './words';

/** What became of a message's answers. */
export interface Stored {
  taken: Field[];
  corrected: Field[];
  refused: { field: Field; reason: string }[];
}

/** Checks each answer and stores those that pass. A refused correction leaves the old value. */
export function storeAnswers(filling: Filling, answers: readonly FieldAnswer[]): Stored {
  const stored: Stored = { taken: [], corrected: [], refused: [] };
  for (const [index, { field: name, value, refused }] of answers.entries()) {
    // An answer can change the limits of the next.
    if (index > 0) filling.look();
    const field = filling.field(name);
    if (!field) continue;
    const verdict = value === null && field.data.optional ? { value } : filling.judge(field, value, refused);
    if ('reason' in verdict) {
      stored.refused.push({ field, reason: verdict.reason });
      continue;
    }
    const previous = filling.valueOf(name);
    const isChange = previous !== undefined && !isSame(previous, verdict.value);
    (isChange ? stored.corrected : stored.taken).push(field);
    filling.store(name, verdict.value);
  }
  const { taken, corrected, refused } = stored;
  filling.form.latest = [...taken, ...corrected].map(({ name }) => name);
  if (filling.form.latest.length > 0) filling.markUnchecked(filling.form.latest);
  // A refused value must not leave the old one standing unnoticed, so its field is asked again.
  const kept = refused.find(({ field }) => filling.valueOf(field.name) !== undefined);
  if (kept || taken.length + corrected.length > 0) filling.form.redo = kept?.field.name ?? null;
  const done = {
    took: taken.filter(({ name }) => filling.valueOf(name) !== null),
    skipped: taken.filter(({ name }) => filling.valueOf(name) === null),
    corrected,
    'refused the value for': refused.map(({ field }) => field),
  };
  const phrases = Object.entries(done).flatMap(([verb, fields]) =>
    fields.length > 0 ? [`${verb} ${listed(fields.map(({ name }) => name))}`] : [],
  );
  if (phrases.length > 0) filling.trace(phrases.join('; '));
  return stored;
}

/** The fields' values, as the visitor would say them. */
export function shownValues(filling: Filling, fields: readonly Field[]): string {
  return fields
    .flatMap((field) => {
      const value = filling.valueOf(field.name);
      return value == null ? [] : [shown(filling.frame, field, value)];
    })
    .join(', ');
}
