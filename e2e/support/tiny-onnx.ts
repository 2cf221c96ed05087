import proto from 'onnx-proto';

const { ModelProto, TensorProto } = proto.onnx;
const { FLOAT, INT64 } = TensorProto.DataType;
const SPECIAL = ['[UNK]', '[CLS]', '[SEP]'];

type Files = Record<string, string | Uint8Array>;

const typed = (name: string, elemType: number, dims: (string | number)[]) => ({
  name,
  type: {
    tensorType: {
      elemType,
      shape: { dim: dims.map((dim) => (typeof dim === 'string' ? { dimParam: dim } : { dimValue: dim })) },
    },
  },
});
const node = (opType: string, input: string[], output: string, attribute: object[] = []) => ({
  opType,
  input,
  output: [output],
  attribute,
});
const whole = (name: string, i: number) => ({ name, type: 2, i });

/** A BERT tokenizer that knows only these words. */
function tokenizerFiles(words: string[]): Files {
  const vocab = Object.fromEntries([...SPECIAL, ...words].map((word, id) => [word, id]));
  const tokenizer = {
    added_tokens: SPECIAL.map((content, id) => ({ id, content, special: true, normalized: false })),
    normalizer: { type: 'BertNormalizer', lowercase: true, clean_text: true },
    pre_tokenizer: { type: 'BertPreTokenizer' },
    post_processor: { type: 'BertProcessing', cls: ['[CLS]', 1], sep: ['[SEP]', 2] },
    decoder: { type: 'WordPiece', prefix: '##' },
    model: { type: 'WordPiece', unk_token: '[UNK]', continuing_subword_prefix: '##', vocab },
  };
  return { 'tokenizer.json': JSON.stringify(tokenizer), 'tokenizer_config.json': '{"model_max_length":32}' };
}

interface Layout {
  moreInputs?: string[];
  /** The weights go in a file of their own, as those of large models do. */
  isSplit?: boolean;
}

function modelFiles(
  table: Record<string, number[]>,
  nodes: object[],
  output: object,
  { moreInputs = [], isSplit }: Layout = {},
): Files {
  const rows = Object.values(table);
  const width = rows[0]?.length ?? 0;
  const floatData = [...new Array(SPECIAL.length * width).fill(0), ...rows.flat()];
  const weights = isSplit
    ? {
        dataLocation: TensorProto.DataLocation.EXTERNAL,
        externalData: [{ key: 'location', value: 'model.onnx_data' }],
      }
    : { floatData };
  const graph = {
    name: 'tiny',
    input: ['input_ids', 'attention_mask', 'token_type_ids', ...moreInputs].map((name) =>
      typed(name, INT64, ['batch', 'tokens']),
    ),
    output: [output],
    initializer: [
      { name: 'table', dataType: FLOAT, dims: [SPECIAL.length + rows.length, width], ...weights },
    ],
    node: nodes,
  };
  const model = ModelProto.encode({ irVersion: 7, opsetImport: [{ version: 12 }], graph }).finish();
  return {
    ...tokenizerFiles(Object.keys(table)),
    'onnx/model.onnx': model,
    ...(isSplit && { 'onnx/model.onnx_data': new Uint8Array(Float32Array.from(floatData).buffer) }),
  };
}

/** An embedding model that looks up a vector for each word. */
export function tinyEmbedder(vectors: Record<string, number[]>, layout?: Layout): Files {
  const output = typed('last_hidden_state', FLOAT, ['batch', 'tokens', 'width']);
  return modelFiles(vectors, [node('Gather', ['table', 'input_ids'], 'last_hidden_state')], output, layout);
}

/** A cross-encoder whose logit is the sum of the weights of the words in the second text of a pair. */
export function tinyCrossEncoder(weights: Record<string, number>): Files {
  const axis = (at: number) => ({ name: 'axes', type: 7, ints: [at] });
  return modelFiles(
    Object.fromEntries(Object.entries(weights).map(([word, weight]) => [word, [weight]])),
    [
      node('Gather', ['table', 'input_ids'], 'weights'),
      node('Cast', ['token_type_ids'], 'second', [whole('to', FLOAT)]),
      node('Unsqueeze', ['second'], 'mask', [axis(2)]),
      node('Mul', ['weights', 'mask'], 'counted'),
      node('ReduceSum', ['counted'], 'logits', [axis(1), whole('keepdims', 0)]),
    ],
    typed('logits', FLOAT, ['batch', 1]),
  );
}
