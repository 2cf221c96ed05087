import { describe, expect, it } from 'vitest';
import { fieldsOf, typeOf, withFields } from './type-fields';

describe('the field editor', () => {
  const schema = {
    type: 'object',
    title: 'Order',
    properties: {
      size: { type: 'string', enum: ['S', 'M'], description: 'As on the label' },
      pets: {
        type: 'array',
        minItems: 1,
        items: { type: 'object', properties: { age: { type: 'integer', minimum: 0 } } },
      },
      odd: { anyOf: [{ type: 'string' }, { type: 'null' }] },
    },
    required: ['size'],
  };

  it('reads a schema as fields, and loses nothing in writing it back', () => {
    const fields = fieldsOf(schema);
    expect(
      fields.map(({ item, list, isOptional }) => [typeOf(item), list !== undefined, isOptional]),
    ).toEqual([
      ['choice', false, false],
      ['group', true, true],
      [undefined, false, true],
    ]);
    expect(withFields(schema, fields)).toEqual(schema);
  });

  it('keeps a renamed field required and in its place', () => {
    const [first, ...rest] = fieldsOf(schema);
    const { properties, required } = withFields(schema, [{ ...first, name: 'fit' }, ...rest]);
    expect([Object.keys(properties), required]).toEqual([['fit', 'pets', 'odd'], ['fit']]);
  });
});
