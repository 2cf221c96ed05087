import type { formActions } from '../../bot/actions/forms';
import { openForm } from '../forms/open';
import type { Runners } from '../frame';

export const formRunners: Runners<keyof typeof formActions> = {
  form: (options, frame) => openForm(frame, { kind: 'form', options }),
  question: (options, frame) => openForm(frame, { kind: 'question', options }),
};
