import type { formActions } from '../../bot/actions/forms';
import { keepResult } from '../forms/keep-result';
import { openForm } from '../forms/open';
import type { Runners } from '../frame';

export const formRunners: Runners<keyof typeof formActions> = {
  form: (options, frame) => openForm(frame, { kind: 'form', options }),
  question: (options, frame) => openForm(frame, { kind: 'question', options }),
  keep_result: keepResult,
};
