import type { Diagnosis } from '@repartee/shared/models/trials';

/** What was found about one thing, such as the database or a model. */
export interface Section {
  subject: string;
  checks: Diagnosis[];
}
