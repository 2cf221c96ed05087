import type { Json, JsonObject } from '../../json';

/** What an open form is waiting for. `form` is null if it has no name, and `field` during its read-back. */
export interface Asking {
  form: string | null;
  field: string | null;
}

/** How one run of a named form stands after a turn. */
export interface FormRun {
  /** It counts up within a conversation. */
  id: number;
  form: string;
  status: 'open' | 'completed' | 'cancelled';
  /** The answers so far, by variable. A skipped field is null, and an unanswered one is absent. */
  values: JsonObject;
  /** The field that it stands or stopped at. Null at the read-back, and once completed. */
  field: string | null;
  /** Why a call failed that came after the form was completed. */
  failure?: string;
  /** The run had ended before, with such a failure. */
  isResent?: boolean;
  /** In the order in which they are asked. `options` are those of a choice. */
  fields: { name: string; type: string; label: string; options?: { title: string; value: Json }[] }[];
}
