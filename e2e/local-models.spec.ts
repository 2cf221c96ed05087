import { rmSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Folder } from './harness/folder';
import { expect, test } from './harness/test';
import { tinyCrossEncoder, tinyEmbedder } from './support/tiny-onnx';

const DOCUMENTS = {
  'pets.txt': 'Dogs are welcome in the shop.',
  'parking.txt': `Cars park behind the shop. ${'It is free. '.repeat(30)}`,
};

const inside = (dir: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([path, data]) => [`${dir}/${path}`, data]));

async function setUp(folder: Folder, settings: string) {
  await folder.addBot('shop', { files: { 'knowledge/faq/index.yaml': settings } });
  folder.write({
    ...DOCUMENTS,
    ...inside(
      '.models/embedder',
      tinyEmbedder(
        { dogs: [1, 0, 0], puppy: [1, 0.2, 0], cars: [0, 1, 0], lorry: [0.1, 1, 0] },
        { moreInputs: ['position_ids'], isSplit: true },
      ),
    ),
    ...inside('shop/models/ranker', tinyCrossEncoder({ cars: 2, dogs: -1 })),
  });
  // As an operator would have installed it, beside the models.
  symlinkSync(
    fileURLToPath(new URL('node_modules', import.meta.url)),
    folder.path('.models/node_modules'),
    'junction',
  );
  const env = { REPARTEE_LOCAL_MODELS: folder.path('.models') };
  const add = await folder.cli(['knowledge', 'add', 'shop', 'faq', ...Object.keys(DOCUMENTS)], { env });
  const run = async (command: string, input: string) => {
    const { stdout, stderr } = await folder.cli(['knowledge', command, 'shop', 'faq', '--json'], {
      env,
      input,
    });
    return {
      stderr,
      lines: stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    };
  };
  return { add, run, env };
}

test('a local embedding model, with positions and weights apart, finds and answers by meaning alone', async ({
  folder,
}) => {
  const { add, run } = await setUp(folder, 'vectors: { method: onnx, folder: embedder }');
  expect(add.code, add.stderr).toBe(0);
  const { lines } = await run('ask', 'A puppy?\nA lorry?\n');
  expect(lines.map(({ citations }) => citations[0].sources[0].document)).toEqual(['pets.txt', 'parking.txt']);
});

test('a local cross-encoder scores each passage with the question', async ({ folder }) => {
  const { run } = await setUp(folder, 'rerank: { method: onnx, folder: models/ranker }');
  const { lines, stderr } = await run('search', 'dogs in the shop\n');
  expect(stderr).toBe('');
  const sigmoid = (logit: number) => expect.closeTo(1 / (1 + Math.exp(-logit)), 3);
  expect(lines[0].hits).toMatchObject([
    { document: 'parking.txt', score: sigmoid(2) },
    { document: 'pets.txt', score: sigmoid(-1) },
  ]);
});

test('the wrong kind of model is named, and the search goes on without it', async ({ folder }) => {
  const { run } = await setUp(folder, 'rerank: { method: onnx, folder: embedder }');
  const { lines, stderr } = await run('search', 'dogs\n');
  expect(stderr).toContain('no cross-encoder');
  expect(lines[0].hits[0].document).toBe('pets.txt');
});

test('a release carries the local model that lay in its bot', async ({ folder, serve }) => {
  const { env } = await setUp(folder, 'vectors: { method: onnx, folder: models/own }');
  folder.write({
    ...inside('shop/models/own', tinyEmbedder({ dogs: [1, 0], puppy: [1, 0.2], cars: [0, 1] })),
    'shop/contexts/main.yaml': 'blocks: [{ when: everything_else, do: [{ answer_from: faq }] }]',
  });
  expect(await folder.cli(['publish', 'shop'], { env })).toMatchObject({ code: 0 });
  rmSync(folder.path('shop'), { recursive: true });
  const response = await fetch(`${(await serve(env)).url}/api/v1/chat/shop`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ text: 'A puppy?' }),
  });
  expect((await response.json()).replies[0].text).toContain('Dogs are welcome');
});
