import { DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import { ReparteeError } from '@repartee/shared/errors';
import {
  asDraft,
  BUMPS,
  moveLabel,
  nextVersion,
  saveVersion,
  writeDraft,
} from '@repartee/shared/prompts/edits';
import { editFrontMatter, withoutUndefined } from '@repartee/shared/prompts/front-matter';
import { libraryOf, promptPath } from '@repartee/shared/prompts/library';
import { findSource, parseReference, parseWeights } from '@repartee/shared/prompts/reference';
import type { Syntax } from '@repartee/shared/templates/template';
import { InvalidArgumentError } from 'commander';
import { type CommonOptions, print, printJson } from '../../../core/cli/output';
import { readTextFile } from '../../../core/cli/read-text-file';
import { withPrompts } from './failure';

interface NewOptions extends CommonOptions {
  from?: string;
  text?: string;
  file?: string;
  syntax?: Syntax;
  author?: string;
  description?: string;
  model?: string;
  tag?: string[];
  changelog?: string[];
  label?: string[];
}

export function create(
  bot: string,
  reference: string,
  given: string | undefined,
  options: NewOptions,
): Promise<void> {
  const { name, selector: wanted = given ?? DRAFT } = parseReference(reference);
  const { from, file, syntax, author, description, model, tag: tags, changelog, label: labels } = options;
  if (wanted === DRAFT && labels)
    throw new InvalidArgumentError('A label names a saved version. Add a version, such as minor.');

  return withPrompts(bot, options, async (runtime) => {
    const { files } = runtime;
    const entry = libraryOf(files).get(name);
    const earlier = from && asDraft(findSource(files, from.includes('@') ? from : `${name}@${from}`).text);
    const start = file ? await readTextFile(file, options.encoding) : (earlier ?? options.text);
    const withKeys = (keys: Record<string, unknown>): string =>
      editFrontMatter(start ?? entry?.draft?.text ?? '', withoutUndefined(keys));
    const bump = BUMPS.find((each) => each === wanted);
    const version = bump ? nextVersion(entry, bump) : wanted;

    if (version === DRAFT) {
      if (entry?.draft)
        throw new ReparteeError(
          'draft_exists',
          `${entry.draft.file} exists. Save it as a version, or delete it, first.`,
        );
      await runtime.write(
        writeDraft(files, name, withKeys({ syntax, author, description, model, tags, changelog })),
      );
    } else {
      const details = { version, created: new Date(), author, description, model, tags, changelog, labels };
      const savesDraft = start === undefined && syntax === undefined && entry?.draft;
      await runtime.write(saveVersion(files, name, details, savesDraft ? undefined : withKeys({ syntax })));
    }
    if (options.json) printJson({ name, version, file: promptPath(name, version) });
    else print(`Wrote ${promptPath(name, version)}.`);
  });
}

export function relabel(
  bot: string,
  name: string,
  label: string,
  version: string | undefined,
  options: CommonOptions & { remove?: boolean },
): Promise<void> {
  if ((version === undefined) !== Boolean(options.remove))
    throw new InvalidArgumentError('Give either a version or --remove.');
  return withPrompts(bot, options, async (runtime) => {
    const target = version?.includes('=') ? Object.fromEntries(parseWeights(version)) : version;
    await runtime.write(moveLabel(runtime.files, name, label, target));
    if (options.json) printJson({ name, label, version: target ?? null });
    else print(version ? `${name}@${label} is now ${version}.` : `Removed ${name}@${label}.`);
  });
}
