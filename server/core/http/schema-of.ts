import type { Json } from '@repartee/shared/json';
import type { z } from 'zod';

/** With every field required, an optional field that only one of two types has makes them differ. */
type Filled<Value> = Json extends Value ? Value : FilledParts<Value>;
type FilledParts<Value> = Value extends object ? { [Key in keyof Value]-?: Filled<Value[Key]> } : Value;

type Same<A, B> = [A, Filled<A>, B, Filled<B>] extends [B, Filled<B>, A, Filled<A>] ? true : false;

/** Ties a response's schema to the type that its handler sends. It fails to compile once the two differ in any field. */
export function schemaOf<Sent>() {
  return <Schema extends z.ZodType>(
    schema: Schema &
      (Same<z.output<Schema>, Sent> extends true ? unknown : 'The schema and the type differ.'),
  ): Schema => schema;
}
