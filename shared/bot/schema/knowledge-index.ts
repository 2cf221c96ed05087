import { z } from 'zod';
import { field } from './fields';

type Extras = Parameters<typeof field.text>[1];

const advanced = true;
const whole = (label: string, min: number, max: number, extras?: Extras) =>
  field.labelled(label, z.int().min(min).max(max), extras);
const share = (label: string, extras?: Extras) => field.labelled(label, z.number().min(0).max(1), extras);
const texts = (label: string, extras?: Extras) => field.labelled(label, z.array(z.string()), extras);
const choice = <const Names extends readonly string[]>(label: string, names: Names, help: string) =>
  field.labelled(label, z.enum(names), { help });
const stage = <Shape extends z.ZodRawShape>(label: string, shape: Shape) =>
  field.labelled(label, z.strictObject(shape));
const model = (help: string) => field.reference('Model', 'model', { help, advanced }).optional();
const folder = field
  .text('Model folder', { help: 'For onnx: a folder with model.onnx and tokenizer.json.', advanced })
  .optional();

const chunk = stage('Chunks', {
  method: choice(
    'Split',
    ['recursive', 'sentences', 'whole'],
    'At the separators, between sentences, or not at all.',
  ).default('recursive'),
  size: whole('Size', 20, 20_000, { help: 'In characters.' }).default(1000),
  overlap: whole('Overlap', 0, 10_000, { help: 'In characters; at most half the size is used.' }).default(
    150,
  ),
  headings: field.flag('Start a new chunk at each heading').default(true),
  separators: field
    .labelled('Separators', z.array(z.string().min(1)), { help: 'Tried in this order.', advanced })
    .default(['\n\n', '\n', '. ', '。', '? ', '! ', '; ', ', ', ' ']),
});

const keywords = stage('Keywords', {
  method: choice('Find by words', ['bm25', 'none'], 'BM25 finds the exact words and codes.').default('bm25'),
  synonyms: field
    .labelled('Synonyms', z.array(z.array(z.string())), { help: 'Groups of words that mean the same here.' })
    .default([]),
  typos: field.flag('Forgive typing mistakes').default(true),
  stem: field.flag('Match other forms of a word', { advanced }).default(true),
  stop_words: field.flag('Ignore the commonest words', { advanced }).default(true),
  k1: field
    .labelled('k1', z.number().min(0).max(10), { help: 'How much repeats count.', advanced })
    .default(1.2),
  b: share('b', { help: 'How much length counts against a chunk.', advanced }).default(0.75),
  normalise: field.flag('Scores from 0 to 1', { advanced }).default(false),
});

const vectors = stage('Vectors', {
  method: choice(
    'Find by meaning',
    ['latent', 'provider', 'onnx', 'none'],
    'Latent is learned from the documents and needs no model.',
  ).default('latent'),
  model: model('For provider: an embedding model from Settings.'),
  folder,
  dimensions: whole('Dimensions', 2, 8192, {
    help: 'Longer embeddings are cut to this.',
    advanced,
  }).optional(),
  search: choice('Search', ['exact', 'binary'], 'Binary is faster, and may miss a few.').default('exact'),
  query_prefix: field.text('Prefix for questions', { placeholder: 'query: ', advanced }).optional(),
  passage_prefix: field.text('Prefix for passages', { placeholder: 'passage: ', advanced }).optional(),
});

export const tagMatchSchema = choice(
  'A chunk needs',
  ['any', 'all', 'pattern'],
  'Any of the tags, all of them, or a tag that fits one of them as a pattern.',
);

const tags = stage('Tags', {
  extract: field.flag('Have a model tag each chunk').default(false),
  categories: texts('Categories', { help: 'What the model looks for, such as product.', advanced }).default(
    [],
  ),
  filter: texts('Search only these tags', { placeholder: 'region:::europe' }).default([]),
  match: tagMatchSchema.default('any'),
  from_question: choice(
    'Take tags from the question',
    ['none', 'words', 'model'],
    'Those whose value it mentions, or those that a model picks.',
  ).default('none'),
  model: model('The chat model that finds tags.'),
});

const rephrase = stage('Rephrase', {
  method: choice(
    'Rephrase the question',
    ['auto', 'none', 'feedback', 'rewrite', 'hyde', 'several'],
    'Auto keeps the subject in a follow-up, by rule or with a model. Feedback adds words from the top passages. The rest need a model.',
  ).default('auto'),
  queries: whole('Queries', 1, 10, { help: 'For several.', advanced }).default(3),
  model: model('The chat model that rephrases.'),
});

const fuse = stage('Fuse', {
  method: choice('Combine', ['weighted', 'reciprocal_rank'], 'By score, or by place in each list.').default(
    'weighted',
  ),
  keyword_weight: share('Weight of keywords', { help: 'For weighted; vectors get the rest.' }).default(0.5),
  k: whole('k', 1, 1000, { help: 'For reciprocal rank.', advanced }).default(60),
});

const rerank = stage('Rerank', {
  method: choice(
    'Rerank with',
    ['builtin', 'provider', 'rankgpt', 'onnx', 'none'],
    'Provider is Cohere or a compatible endpoint. RankGPT asks a chat model.',
  ).default('builtin'),
  top_k: whole('Candidates', 1, 1000).default(100),
  top_n: whole('Passages kept', 1, 100).default(5),
  threshold: share('Relevance threshold', {
    help: 'Passages that score less are dropped. Left empty, it is 0.3 for quoted answers, and a model judges for itself.',
  }).optional(),
  model: model('For provider and rankgpt.'),
  folder,
  fields: texts('Ranked fields', { help: 'What the model reads of a record, in order.', advanced }).default(
    [],
  ),
  piece_size: whole('Longest piece', 50, 20_000, { help: 'In characters.', advanced }).default(1600),
  batch_size: whole('Pieces a request', 1, 10_000, { advanced }).default(1000),
  window: whole('Window', 2, 100, { help: 'For rankgpt.', advanced }).default(20),
  step: whole('Step', 1, 100, { help: 'For rankgpt.', advanced }).default(10),
});

const context = stage('Context', {
  before: whole('Chunks before', 0, 10).default(1),
  after: whole('Chunks after', 0, 10).default(1),
  tokens: whole('Token budget', 20, 1_000_000).default(3000),
});

export const answerMethodSchema = choice(
  'Answer',
  ['auto', 'extractive', 'model'],
  'Extractive quotes the best sentences. Auto uses a model when the bot has one.',
);

const answer = stage('Answer', {
  method: answerMethodSchema.default('auto'),
  sentences: whole('Sentences quoted', 1, 10, { help: 'At most, for a fact.' }).default(2),
  pair_threshold: share('A pair answers from', {
    help: 'When a question and answer pair is less likely than this, it is offered under "Did you mean".',
  }).default(0.5),
  quote_pairs: field.flag("With a model, send a pair's answer as it is written").default(false),
  readable_rows: field.flag("Quote a table's row as its name and then its cells").default(false),
  not_found: field.text('When the documents do not answer', { multiline: true, words: 'shown' }).optional(),
  prompt: field
    .reference('Prompt', 'prompt', { help: "One of the bot's, in place of the built-in one.", advanced })
    .optional(),
  model: model('The chat model that answers.'),
  refine: choice(
    'Refine',
    ['none', 'passages', 'web'],
    'A second pass by the model, from the same passages or from web search.',
  ).default('none'),
  script: field
    .text('Post-processing script', {
      help: 'JavaScript that reads question, answer, status and passages, and returns the new answer.',
      multiline: true,
      advanced,
    })
    .optional(),
});

const support = stage('Support', {
  word: share('A word is supported from', { advanced }).default(0.5),
  source: share('A passage is a source from', { advanced }).default(0.25),
});

const correction = z.strictObject({
  find: field.labelled('Text as it was read', z.string().min(1)),
  replace: field.labelled('Text to use', z.string(), { help: 'Left empty, the text is switched off.' }),
  record: field.text('Record', { help: 'Its id, in a file of many.' }).optional(),
  occurrence: whole('Occurrence', 1, 1_000_000, { help: 'For text that repeats.' }).optional(),
});

export type Correction = z.output<typeof correction>;

export const DEFAULT_SITE_PAGES = 100;
export const MOST_SITE_PAGES = 2000;

export const siteSchema = z.strictObject({
  url: field.text('Address', { help: 'Of a page to start from, or of a sitemap.' }),
  max_pages: whole('Most pages', 1, MOST_SITE_PAGES).optional(),
  skip: texts('Pages left out').optional(),
});

export type Site = z.output<typeof siteSchema>;

const documentOptions = z.strictObject({
  encoding: field.text('Encoding').optional(),
  tags: texts('Tags').optional(),
  url: field.text('Address').optional(),
  enabled: field.flag('Answer from it').optional(),
  corrections: field.labelled('Corrections', z.array(correction)).optional(),
});

export type FileOptions = z.output<typeof documentOptions>;

/** knowledge/<index>/index.yaml. Every key is optional. */
export const indexSchema = z.strictObject({
  description: field.text('Description').optional(),
  language: field
    .text('Language', { help: 'Detected from the documents when left empty.', placeholder: 'en' })
    .optional(),
  chunk: chunk.prefault({}),
  keywords: keywords.prefault({}),
  vectors: vectors.prefault({}),
  tags: tags.prefault({}),
  rephrase: rephrase.prefault({}),
  fuse: fuse.prefault({}),
  rerank: rerank.prefault({}),
  context: context.prefault({}),
  answer: answer.prefault({}),
  support: support.prefault({}),
  sites: field.labelled('Sites, by folder', z.record(z.string(), siteSchema), { advanced }).default({}),
  documents: field
    .labelled('Options by file', z.record(z.string(), documentOptions), { advanced })
    .default({}),
});

export type IndexSettings = z.output<typeof indexSchema>;
export type IndexSettingsInput = z.input<typeof indexSchema>;

/** Settings with every default filled in. */
export function indexSettings(given: IndexSettingsInput = {}): IndexSettings {
  return indexSchema.parse(given);
}

/** The same settings, with answers quoted from the documents, so that the answering model is not called. */
export function withQuotedAnswers(settings: IndexSettings): IndexSettings {
  return { ...settings, answer: { ...settings.answer, method: 'extractive' } };
}

/** The settings that `enrich` reads. While they and a document stay the same, so does its enrichment. */
export function enrichmentKey({ chunk, vectors, tags }: IndexSettings): string {
  const embedding = usesEmbeddingModel({ vectors }) && [
    vectors.method,
    vectors.method === 'onnx' ? vectors.folder : vectors.model,
    vectors.dimensions,
    vectors.passage_prefix,
  ];
  return JSON.stringify([chunk, embedding, tags.extract && [tags.categories, tags.model]]);
}

/** The settings that `buildIndex` reads. A change to any other applies with no new build. */
export function buildKey(settings: IndexSettings): string {
  const { language, keywords, vectors } = settings;
  const own = [language, keywords.stem, keywords.stop_words, vectors.method, vectors.dimensions];
  return JSON.stringify(own) + enrichmentKey(settings);
}

export function usesEmbeddingModel({ vectors }: Pick<IndexSettings, 'vectors'>): boolean {
  return vectors.method === 'provider' || vectors.method === 'onnx';
}

export function needsEnrichment(settings: IndexSettings): boolean {
  return usesEmbeddingModel(settings) || settings.tags.extract;
}
