import { ReparteeError } from '../../errors';
import type { Source } from '../source';
import { type Data, mapOf, mapsOf } from './loose';

/** One story, rule, flow or test case, with the file that it is in. */
export interface Item {
  path: string;
  data: Data;
}

/** A project's files, sorted by what they hold. */
export interface Project {
  config: Data;
  endpoints: Data;
  domains: Data[];
  nlu: Item[];
  stories: Item[];
  rules: Item[];
  flows: Map<string, Item>;
  testStories: Item[];
  testCases: Item[];
  fixtures: Data;
  /** Training data in Rasa 1's Markdown and JSON. */
  older: string[];
}

const YAML = /\.ya?ml$/i;
const DOMAIN = /^domains?(\.ya?ml$|\/)/i;
const DOMAIN_KEYS = ['intents', 'entities', 'slots', 'responses', 'forms', 'actions', 'session_config'];
const DATA_KEYS = ['nlu', 'stories', 'rules', 'flows'];
const NOT_THE_BOT = /(^|\/)(node_modules|site-packages|v?env|train_test_split)\/|^(results|models)\//;
const TEST = /^(tests?|e2e[^/]*)\/|(^|\/)test_[^/]*$/;

const holds = (data: unknown, keys: string[]): boolean => keys.some((key) => mapOf(data)[key] != null);

const topFile = (source: Source, name: string): string | undefined =>
  [`${name}.yml`, `${name}.yaml`].find((path) => source.has(path));

export function isProject(source: Source): boolean {
  const paths = source.paths.filter((path) => YAML.test(path) && !NOT_THE_BOT.test(path));
  const hasConfig = holds(source.peek(topFile(source, 'config') ?? ''), ['pipeline', 'policies', 'recipe']);
  const domains = paths.filter((path) => hasConfig || DOMAIN.test(path));
  // A damaged file beside the others still marks a project, so that its fault is told.
  if (topFile(source, 'domain') && source.paths.some((path) => path.startsWith('data/'))) return true;
  return (
    domains.some((path) => holds(source.peek(path), DOMAIN_KEYS)) &&
    paths.some((path) => holds(source.peek(path), DATA_KEYS))
  );
}

export function readProject(source: Source): Project {
  const top = (name: string) => {
    const path = topFile(source, name);
    return mapOf(path && source.data(path));
  };
  const config = top('config');
  // Another project in a sub-folder is no part of this one, unless the config imports it.
  const others = config.imports
    ? []
    : source.paths
        .flatMap((path) => /^(.+\/)config\.ya?ml$/.exec(path)?.[1] ?? [])
        .filter((folder) => folder !== 'data/');
  const paths = source.paths.filter(
    (path) => !NOT_THE_BOT.test(path) && !others.some((folder) => path.startsWith(folder)),
  );
  const files = paths
    .filter((path) => YAML.test(path))
    .sort((a, b) => Number(DOMAIN.test(b)) - Number(DOMAIN.test(a)))
    .map((path) => {
      const isNeeded = DOMAIN.test(path) || path.startsWith('data/');
      return { path, data: mapOf(isNeeded ? source.data(path) : source.peek(path)) };
    });
  const tests = files.filter(({ path }) => TEST.test(path));
  const own = files.filter(({ path }) => !TEST.test(path));
  const inData = own.filter(({ path }) => /(^|\/)data\//.test(path));
  const training = inData.some(({ data }) => holds(data, DATA_KEYS)) ? inData : own;
  const items = (from: Item[], key: string) =>
    from.flatMap(({ path, data }) => mapsOf(data[key]).map((item) => ({ path, data: item })));
  const older = paths.filter((path) => /^data\/.*\.(md|json)$/i.test(path) && isOlder(source, path));
  if (older.length > 0 && !training.some(({ data }) => holds(data, DATA_KEYS)))
    throw new ReparteeError(
      'bad_bot_source',
      `${older[0]} is in the format of Rasa 1. Turn the data into YAML with Rasa 2's "rasa data convert" first.`,
    );
  const flows = training.flatMap(({ path, data }) =>
    Object.entries(mapOf(data.flows)).map(([id, flow]) => [id, { path, data: mapOf(flow) }] as const),
  );
  return {
    config,
    endpoints: mapOf(source.peek(topFile(source, 'endpoints') ?? '')),
    domains: own.map(({ data }) => data).filter((data) => holds(data, DOMAIN_KEYS)),
    nlu: training.filter(({ data }) => Array.isArray(data.nlu)),
    stories: items(training, 'stories'),
    rules: items(training, 'rules'),
    flows: new Map(flows),
    testStories: items(tests, 'stories'),
    testCases: items(files, 'test_cases'),
    fixtures: Object.assign({}, ...items(files, 'fixtures').map(({ data }) => data)),
    older,
  };
}

function isOlder(source: Source, path: string): boolean {
  return /\.md$/i.test(path)
    ? /^## ?intent:|^\* \S+\r?\n\s+- /m.test(source.text(path))
    : holds(source.peek(path), ['rasa_nlu_data']);
}
