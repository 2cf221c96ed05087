import type { Action } from '../../bot/actions/table';
import { within } from '../../bot/path';
import type { Path } from '../../bot/problem';
import { asList } from '../../bot/schema/fields';
import type { FormData, FormField } from '../../bot/schema/form';
import { cachedBy } from '../../cache';
import { isRecord, type Json, ownValue } from '../../json';
import type { AnswerReader, Refusal } from '../../nlu/answers/types';
import { type Clock, todayAt } from '../../nlu/built-ins/dates/calendar';
import { isSame } from '../difference';
import { ActionError, type Frame } from '../frame';
import { type Field, isAccepted, nameOf, renderField, variablesRead } from './fields';
import { readerFor } from './reader';
import type { FormRun } from './report';
import { askedField, type OpenForm } from './state';
import { shown, wording } from './words';

export type FormAction = Extract<Action, { kind: 'form' | 'question' }>;

const FRACTION = /(?<![\d.,])\d+[.,]\d\d?(?![.,]?\d)|½/;

const asForm = cachedBy(
  (question: Extract<FormAction, { kind: 'question' }>['options']): FormData => ({
    ...question,
    fields: [question],
  }),
);

/** An open form within one turn: its fields, its values, and the rules that those must keep. */
export class Filling {
  readonly data: FormData;
  readonly clock: Clock;
  /** The fields that are not ruled out by their `if`, as of the last `review`. */
  fields: Field[] = [];

  private constructor(
    /** It stands at the form's options, with the locals that the form was opened with. */
    readonly frame: Frame,
    readonly form: OpenForm,
    private readonly action: FormAction,
    readonly reader: AnswerReader,
  ) {
    this.data = action.kind === 'form' ? action.options : asForm(action.options);
    this.clock = { now: frame.run.now, timeZone: frame.run.bot.settings.time_zone };
  }

  static async of(frame: Frame, form: OpenForm, action: FormAction): Promise<Filling> {
    return new Filling(frame, form, action, await readerFor(frame.run));
  }

  get asked(): Field | undefined {
    return this.field(askedField(this.form));
  }

  field(name: string | null | undefined): Field | undefined {
    return this.fields.find((field) => field.name === name);
  }

  valueOf(name: string): Json | undefined {
    return ownValue(this.form.values, name);
  }

  pathOf(data: FormField): Path {
    return this.action.kind === 'form' ? ['fields', this.data.fields.indexOf(data)] : [];
  }

  /** Adds to what the trace says of the form. */
  trace(words: string): void {
    const { step } = this.frame.at;
    if (step) step.note = step.note ? `${step.note}, then ${words}` : words;
  }

  /** Clears the fields' variables, and remembers them. A value to prefill with stays until it fails a check. */
  begin(): void {
    const { vars } = this.frame.run.state;
    const earlier = this.data.fields.map((data) => ({ data, value: ownValue(vars, nameOf(data)) }));
    this.form.earlier = Object.fromEntries(
      earlier.map(({ data, value }) => [nameOf(data), value === undefined ? [] : [value]]),
    );
    for (const { data } of earlier) this.forget(nameOf(data));
    for (const { data, value } of earlier)
      if (data.prefill && value != null && value !== '') this.store(nameOf(data), value);
    if (!this.data.on_answer) return;
    // What `on_answer` lets stand is not judged again, so a value that is no option must go first.
    this.look();
    for (const field of this.fields) if (Array.isArray(field.data.options)) this.recheck(field);
    this.markUnchecked(Object.keys(this.form.values));
  }

  markUnchecked(names: readonly string[]): void {
    if (this.data.on_answer) this.form.unchecked = [...new Set([...(this.form.unchecked ?? []), ...names])];
  }

  /** Runs `on_answer` if it is due, and takes the variables as it leaves them for the answers. */
  async checkAnswers(): Promise<void> {
    const { form, frame, data } = this;
    const { forms, state } = frame.run;
    if (!form.unchecked) return;
    delete form.requested;
    forms.checking = form;
    await frame
      .with({ signals: { continued: false, ended: false }, cannotWait: "a form's on_answer" })
      .runActions(data.on_answer ?? [], 'on_answer');
    forms.checking = undefined;
    delete form.unchecked;
    for (const field of data.fields) {
      const name = nameOf(field);
      const value = ownValue(state.vars, name) ?? null;
      // A yes that stands in for an address or a date is there for `on_answer` to replace.
      const isStandIn = typeof value === 'boolean' && !['yes_no', 'choice', 'text'].includes(field.type);
      if (value !== null && !isStandIn) form.values = { ...form.values, [name]: value };
      else if (!field.optional || this.valueOf(name) !== null) this.forget(name);
    }
    form.checked = form.values;
  }

  store(name: string, value: Json): void {
    const previous = this.valueOf(name);
    this.form.values = { ...this.form.values, [name]: value };
    this.frame.setVariable(name, value);
    if (previous === undefined || isSame(previous, value)) return;
    // Options that were fetched for the old value may not hold for the new one.
    for (const data of this.data.fields)
      if (nameOf(data) !== name && variablesRead(data).byOffer.includes(name)) this.forget(nameOf(data));
  }

  private forget(name: string): void {
    const { state, bot } = this.frame.run;
    const { [name]: _value, ...values } = this.form.values;
    const { [name]: _variable, ...vars } = state.vars;
    this.form.values = values;
    // A variable that is absent would get its starting value back at the next turn.
    state.vars = Object.hasOwn(bot.settings.vars, name) ? { ...vars, [name]: null } : vars;
  }

  /** Works out which fields apply, without changing any value. One that cannot be rendered is left out. */
  look(): void {
    this.fields = [];
    for (const data of this.data.fields) {
      try {
        if (this.applies(data)) this.fields.push(this.render(data));
      } catch {
        // It fails the turn only when it is to be asked, so that the form can still be cancelled.
      }
    }
  }

  /**
   * Holds every value against the rules as they now stand, since one answer can change what another may be.
   * It gives the first field that has no answer, and the reasons for the values that had to go.
   */
  review(): { next: Field | undefined; reasons: string[] } {
    const reasons: string[] = [];
    let next: Field | undefined;
    this.fields = [];
    for (const data of this.data.fields) {
      try {
        if (!this.applies(data)) continue;
        const field = this.render(data);
        this.fields.push(field);
        const reason = this.recheck(field);
        if (reason) reasons.push(reason);
        if (this.valueOf(field.name) === undefined && !data.on_request) next ??= field;
      } catch (error) {
        // A later field may read a variable that has no value yet.
        if (!next) throw new ActionError(error, within(this.frame.at.place, ...this.pathOf(data)));
        this.fields = this.fields.filter((field) => field.data !== data);
      }
    }
    for (const name of this.data.fields.map(nameOf)) {
      if (this.field(name)) continue;
      this.forget(name);
      this.frame.setVariable(name, null);
    }
    return { next, reasons };
  }

  private recheck(field: Field): string | undefined {
    const value = this.valueOf(field.name);
    if (value === undefined) return undefined;
    const verdict = value === null && field.data.optional ? { value } : this.judge(field, value);
    if ('value' in verdict) {
      // Another task may have used the same variable meanwhile.
      this.store(field.name, verdict.value);
      return undefined;
    }
    this.forget(field.name);
    // The visitor never gave a prefilled value, so would not understand why it is refused.
    return isSame(this.form.earlier?.[field.name]?.[0], value) ? undefined : verdict.reason;
  }

  /** Whether any of these variables belongs to an earlier field that is still to be answered. */
  private awaits(data: FormField, variables: readonly string[]): boolean {
    const position = this.data.fields.indexOf(data);
    return this.fields.some(
      ({ name, data: other }) =>
        variables.includes(name) &&
        this.data.fields.indexOf(other) < position &&
        this.valueOf(name) === undefined,
    );
  }

  private applies(data: FormField): boolean {
    const name = nameOf(data);
    // Two fields may fill one variable, each under its own condition.
    if (this.field(name)) return false;
    if (data.if === undefined || this.awaits(data, variablesRead(data).byIf)) return true;
    // Its own answer must not take a field out of the form.
    return this.frame.withLocals({ vars: { ...this.frame.run.state.vars, [name]: null } }).test(data.if);
  }

  render(data: FormField): Field {
    const field = renderField(this.frame, data);
    const day = field.type === 'time' && field.future && this.data.fields.find(({ type }) => type === 'date');
    // A time that has passed today is still to come on another day.
    if (day) field.future = this.valueOf(nameOf(day)) === todayAt(this.clock).toString();
    return field;
  }

  /** The value as it is to be stored, or why it cannot be. */
  judge(field: Field, given: Json, refused?: Refusal): { value: Json } | { reason: string } {
    const { frame } = this;
    const { check, retry, intents = {} } = field.data;
    if (isSame(this.form.checked?.[field.name], given)) return { value: given };
    if (!check && Object.values(intents).some((value) => isSame(value, given))) return { value: given };
    const isEarly = this.awaits(field.data, variablesRead(field.data).byRules);
    if (isEarly && !refused) return { value: given };
    const read = refused ? { value: given, refused } : this.check(field, given);
    if (!read) return { reason: this.notUnderstood(field) };
    const withValue = frame.withLocals({ value: read.value });
    if (read.refused) return { reason: withValue.translated(retry) ?? this.explain(field, read.refused) };
    if (!check || withValue.test(check.test)) return { value: read.value };
    return { reason: withValue.translated(check.otherwise ?? retry) ?? wording(frame, 'refused') };
  }

  private check(field: Field, value: Json): { value: Json; refused?: Refusal } | undefined {
    if (field.type === 'file') return isAccepted(value, field.data) ? { value } : undefined;
    if (field.type === 'location') return isRecord(value) && 'latitude' in value ? { value } : undefined;
    return value === null ? undefined : this.reader.check(value, field, this.clock);
  }

  private explain(field: Field, refusal: Refusal): string {
    const limit = (own: number | string | undefined, length: number | undefined) =>
      own === undefined ? String(length ?? 1) : shown(this.frame, field, own);
    return wording(this.frame, refusal, {
      field: field.label,
      min: limit(field.min, field.minLength),
      max: limit(field.max, field.maxLength),
    });
  }

  /** What to say when a message holds no value for the field. */
  notUnderstood(field: Field): string {
    const own = this.frame.translated(field.data.retry);
    if (own) return own;
    const isWhole = field.whole || field.type === 'people' || field.type === 'rating';
    if (isWhole && FRACTION.test(this.frame.run.message.text ?? '')) return this.explain(field, 'not_whole');
    const kinds = asList(field.data.accept ?? []).join(', ');
    const hints = {
      number: 'want_number',
      people: 'want_number',
      rating: 'want_number',
      date: 'want_date',
      time: 'want_time',
      datetime: 'want_datetime',
      email: 'want_email',
      phone: 'want_phone',
      yes_no: 'want_yes_no',
      choice: 'want_choice',
      file: kinds ? 'want_file_of_kind' : 'want_file',
      location: 'want_location',
    } as const;
    const name = ownValue(hints, field.type) ?? 'not_understood';
    return wording(this.frame, name, { field: field.label, kinds });
  }

  report(status: FormRun['status']): void {
    const { id, name: form } = this.form;
    if (form === null) return;
    const names = [...new Set(this.data.fields.map(nameOf))];
    const fields = names.map((name) => {
      const field = this.field(name);
      const { type = 'text', label } = this.data.fields.find((data) => nameOf(data) === name) ?? {};
      const options = field?.options?.map(({ title, value = title, sourceTitle }) => ({
        title: sourceTitle ?? title,
        value,
      }));
      // A column keeps one heading, whatever the visitor's language.
      const heading = label && !label.includes('{') ? label : name;
      return { name, type, label: heading, ...(options && { options }) };
    });
    const values = Object.fromEntries(
      names.flatMap((name) => {
        const value = this.valueOf(name) ?? (status === 'completed' ? null : this.valueOf(name));
        return value === undefined ? [] : [[name, value]];
      }),
    );
    const field = status === 'completed' ? null : askedField(this.form);
    const run = { id, form, status, values, field, fields };
    this.frame.run.forms.reports.set(id, this.form.isResent ? { ...run, isResent: true } : run);
  }
}
