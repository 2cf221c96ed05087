import { ownValue } from '../../json';
import type { Runner } from '../frame';
import { askingOf } from './state';

/** Keeps variables as one row of Results, for a flow that gathers them with separate questions. */
export const keepResult: Runner<'keep_result'> = ({ name: form, variables }, frame) => {
  const { state, forms } = frame.run;
  const given = variables.flatMap((name) => {
    const value = ownValue(state.vars, name) ?? null;
    return value === null ? [] : [[name, value] as const];
  });
  const { [form]: _closed, ...others } = state.openResults ?? {};
  const openId = ownValue(state.openResults ?? {}, form);
  if (given.length === 0 || (openId === undefined && !forms.tookMessage))
    return frame.note('nothing new to keep');

  const id = openId ?? ++state.formCount;
  const asking = askingOf(state);
  const status = asking ? 'open' : forms.wasAbandoned ? 'cancelled' : 'completed';
  state.openResults = asking ? { ...others, [form]: id } : others;
  const fields = variables.map((name) => ({ name, type: 'text', label: name }));
  forms.reports.set(id, {
    id,
    form,
    status,
    values: Object.fromEntries(given),
    field: asking?.field ?? null,
    fields,
  });
  frame.note(status);
};
