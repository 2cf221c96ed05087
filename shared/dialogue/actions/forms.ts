import type { formActions } from '../../bot/actions/forms';
import { cancelForms } from '../forms/advance';
import { keepResult } from '../forms/keep-result';
import { openForm } from '../forms/open';
import type { Runners } from '../frame';

export const formRunners: Runners<keyof typeof formActions> = {
  form: (options, frame) => openForm(frame, { kind: 'form', options }),
  question: (options, frame) => openForm(frame, { kind: 'question', options }),
  pause_form(_, { run }) {
    const form = run.state.forms.at(-1);
    if (form) form.isPaused = true;
  },
  cancel_form: (_, frame) => cancelForms(frame),
  keep_result: keepResult,
};
