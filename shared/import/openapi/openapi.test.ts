import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { allProblems } from '../../authoring/check';
import { blankBot } from '../../bot/blank';
import { applyChanges } from '../../bot/files';
import { loadBot } from '../../bot/load';
import { schemaErrors } from '../../models/json-schema';
import { describeWithData } from '../../test-support/public-data';
import { chooseOperations, readApi } from './document';
import { planTools } from './openapi';

function planned(text, options = {}, into = blankBot('Test')) {
  const plan = planTools(into, readApi('api.yaml', text), options);
  const files = applyChanges(into, plan.changes);
  const errors = allProblems(loadBot(files)).filter(({ severity }) => severity === 'error');
  const leftOut = plan.report.left_out.map(({ what, where, why }) => `${what} (${where}) ${why}`).join('\n');
  return { ...plan, files, errors, leftOut, tool: (name) => parse(files.get(`tools/${name}.yaml`)) };
}

const SHOP = `openapi: 3.0.3
info: { title: Shop }
servers: [{ url: "https://me:hunter2@{region}.shop.example/v1/", variables: { region: { default: eu } } }]
security: [{ basic: [] }]
paths:
  /nodes:
    head: {}
    get: { tags: [read], security: [] }
    post:
      operationId: addNode
      summary: Add {{ 7 * 7 }}
      requestBody: { required: true, content: { application/json: { schema: { $ref: "#/components/schemas/Node" } } } }
    put: { requestBody: { content: { multipart/form-data: {} } } }
    delete: { parameters: [{ $ref: "other.yaml#/id" }] }
components:
  securitySchemes: { basic: { type: http, scheme: basic } }
  schemas:
    Node:
      allOf:
        - { properties: { id: { type: integer, readOnly: true }, note: { type: string, nullable: true } }, required: [id] }
        - required: [size]
          properties:
            size: { type: number, minimum: 0, exclusiveMinimum: true }
            children: { type: array, items: { $ref: "#/components/schemas/Node" } }
`;

it('makes tools that wait for their address, ask before effects, and list what is left out', () => {
  const { tool, tools, report, leftOut, errors, files } = planned(SHOP);
  expect(tools.map(({ name }) => name)).toEqual(['get_nodes', 'add_node']);
  expect(tool('get_nodes')).toEqual({
    kind: 'http',
    description: 'GET /nodes',
    method: 'GET',
    url: 'https://eu.shop.example/v1/nodes',
    unconfirmed: true,
  });
  expect(tool('add_node')).toMatchObject({
    secret: 'shop_basic',
    secret_header: 'Authorization',
    confirm: expect.stringContaining('{{ "{{" }} 7'),
  });
  expect(report.addresses).toMatchObject([{ url: 'https://eu.shop.example/v1', confirmed: false }]);
  for (const lost of ['HEAD', 'multipart/form-data', 'other.yaml', 'within itself'])
    expect(leftOut).toContain(lost);
  expect([...files.values()].join()).not.toContain('hunter2');
  expect(errors).toEqual([]);

  const faults = (body) => schemaErrors(tool('add_node').parameters, { body });
  expect(faults({ size: 1, note: null, children: [{ size: 2 }] })).toEqual([]);
  expect([faults({ size: 0 }), faults({})].map(({ length }) => length)).toEqual([1, 1]);
});

it('confirms the address when run again, and replaces no other tool', () => {
  const first = planned(SHOP, {}, new Map([...blankBot('Test'), ['tools/add_node.yaml', 'kind: script']]));
  expect(first.tools.map(({ name }) => name)).toEqual(['get_nodes', 'add_node_2']);
  expect(planned(SHOP, {}, first.files).changes.size).toBe(0);
  const second = planned(SHOP, { isConfirmed: () => true }, first.files);
  expect([second.tool('add_node').kind, second.tool('add_node_2').unconfirmed]).toEqual([
    'script',
    undefined,
  ]);
  expect(planned(SHOP, { server: 'https://mine.example' }, first.files).tool('get_nodes').url).toBe(
    'https://mine.example/nodes',
  );
});

it('keeps the schema of a type that leads to all others small', () => {
  const to = (at) => ({ $ref: `#/components/schemas/T${at}` });
  const properties = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`p${at}`, to(at)]));
  const schemas = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`T${at}`, { properties }]));
  const paths = { '/a': { post: { requestBody: { content: { 'application/json': { schema: to(0) } } } } } };
  const { files, leftOut } = planned(JSON.stringify({ openapi: '3.1.0', paths, components: { schemas } }));
  expect(files.get('tools/post_a.yaml').length).toBeLessThan(5000);
  expect(leftOut).toContain('large schema');
});

it('chooses operations by id, tag or path', () => {
  const api = readApi('api', SHOP);
  expect(chooseOperations(api, ['addNode', 'read', 'put /nodes']).map(({ method }) => method)).toEqual([
    'GET',
    'POST',
    'PUT',
  ]);
  expect(() => chooseOperations(api, ['nope'])).toThrow('no operation "nope"');
});

it.each([
  ['swagger: "2.0"\ninfo: { title: A }', 'Swagger 2'],
  ['app: { mode: chat }', 'Dify'],
  ['openapi: 3.1.0\npaths: {}', 'no operations'],
  ['{"openapi": ', 'cannot be read'],
])('refuses %s by name', (text, named) => expect(() => readApi('api.json', text)).toThrow(named));

describeWithData('the samples of OpenAPI', 'formats/openapi/oai-examples', (root) => {
  it.each([
    ['v3.0/uspto.yaml', 3],
    ['v3.0/petstore-expanded.yaml', 4],
    ['v3.1/tictactoe.yaml', 3],
  ])('%s gives a tool for each operation', (path, count) => {
    const { report, errors } = planned(readFileSync(join(root, path), 'utf8'));
    expect([report.carried, errors]).toEqual([[{ what: 'operation', count, of: count }], []]);
  });
});
