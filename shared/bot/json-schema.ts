import { z } from 'zod';
import { actionKinds } from './actions/table';
import { type FileKindName, fileKinds } from './file-kinds';
import { fieldHints } from './schema/fields';
import type { KindTable } from './schema/kinds';
import { shapeOf } from './schema/shape';
import { triggerKinds } from './triggers';
import { tableOf } from './walk';

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** Converts one schema. Its inner references are moved under `#/$defs/<name>`, where the result will sit. */
function convert(schema: z.ZodType, name: string): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const hint = fieldHints.get(zodSchema);
      if (hint) Object.assign(jsonSchema, { title: hint.label, description: hint.help });
      const shape = shapeOf(zodSchema);
      if (tableOf(shape)) jsonSchema.$ref = `table:${shape.widget}`;
      // The reader takes `keyword: 1` as text, so an editor should not underline it.
      if (jsonSchema.type === 'string' && shape.type === 'text' && !jsonSchema.pattern) {
        Object.assign(jsonSchema, { type: ['string', 'number', 'boolean'] });
      }
    },
  });
  const moved = JSON.stringify(converted)
    .replaceAll('"$ref":"#', `"$ref":"#/$defs/${name}`)
    .replaceAll('"$ref":"table:', '"$ref":"#/$defs/');
  return JSON.parse(moved);
}

function tableDefinitions(tableName: string, table: KindTable): Record<string, JsonSchema> {
  const definitions: Record<string, JsonSchema> = {};
  const spellings: Record<string, JsonSchema> = {};
  const bare: string[] = [];
  for (const [name, kind] of Object.entries(table)) {
    const id = `${tableName}.${name}`;
    definitions[id] = convert(kind.schema, id);
    const long = kind.shortOnly ? [] : [{ $ref: `#/$defs/${id}` }];
    const short = kind.short ? [{ $ref: `#/$defs/${id}/properties/${kind.short}` }] : [];
    spellings[name] = { title: kind.label, description: kind.description, anyOf: [...short, ...long] };
    if (kind.schema.safeParse({}).success) bare.push(name);
  }
  const keyed = { properties: spellings, additionalProperties: false, minProperties: 1, maxProperties: 1 };
  return { [tableName]: { anyOf: [{ enum: bare }, { type: 'object', ...keyed }] }, ...definitions };
}

/** The published JSON Schema of a kind of file, complete in itself. */
export function jsonSchemaOf(kind: FileKindName): JsonSchema {
  const file = convert(fileKinds[kind].schema, 'file');
  const holds = (table: string) => JSON.stringify(file).includes(`"#/$defs/${table}"`);
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `Repartee ${kind} file`,
    $ref: '#/$defs/file',
    $defs: {
      file,
      ...(holds('trigger') ? tableDefinitions('trigger', triggerKinds) : {}),
      ...(holds('action') ? tableDefinitions('action', actionKinds) : {}),
    },
  };
}
