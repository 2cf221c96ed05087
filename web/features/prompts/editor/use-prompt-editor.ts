import { isDraft, versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import { checkPromptFile } from '@repartee/shared/prompts/check';
import { joinFrontMatter, parseHeader, splitFrontMatter } from '@repartee/shared/prompts/front-matter';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { SYNTAXES, type Syntax } from '@repartee/shared/templates/template';
import { useMemo } from 'react';
import { useFiles } from '../../../kit/bot/store';
import type { EditorProps, Marker } from '../../../kit/editor/types';
import { setDraft } from '../actions';
import { attempt } from '../attempt';
import { type Source, useCompiled } from '../source';
import { complete, hover } from './assist';
import { languageOf, registerLanguages } from './languages';

const OPTIONS: EditorProps['options'] = {
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  acceptSuggestionOnCommitCharacter: false,
  unicodeHighlight: { ambiguousCharacters: false },
  readOnlyMessage: { value: 'A saved version never changes. Edit the draft.' },
};

export interface Shown {
  text: string;
  syntax: Syntax;
  /** Set when the front matter is left out of `text`. */
  hidden?: { header: string; lines: number };
}

/** The body alone, unless the front matter is asked for or cannot be read. */
export function shownOf({ text }: Source, withFrontMatter: boolean): Shown {
  const parts = attempt(() => {
    const { header = '', body, firstLine } = splitFrontMatter(text);
    return { header, body, firstLine, data: parseHeader(header).data };
  }).value;
  const syntax = SYNTAXES.find((each) => each === parts?.data.syntax) ?? 'jinja';
  if (!parts || withFrontMatter) return { text, syntax };
  return { text: parts.body, syntax, hidden: { header: parts.header, lines: parts.firstLine - 1 } };
}

/** A whole prompt file that is pasted over the body brings its own front matter. */
function fileWith(typed: string, { hidden }: Shown): string {
  const pasted = attempt(() => parseHeader(splitFrontMatter(typed).header ?? '').data).value ?? {};
  return hidden && Object.keys(pasted).length === 0 ? joinFrontMatter(hidden.header, typed) : typed;
}

/** The props of an editor, or of a diff's right side, for one version. Only a draft can be changed. */
export function usePromptEditor(
  entry: PromptEntry,
  source: Source,
  shown: Shown,
): EditorProps & { markers: Marker[] } {
  const files = useFiles();
  const { compiled, error } = useCompiled(source);
  const { name, version, file, text } = source;
  const hiddenLines = shown.hidden?.lines ?? 0;
  const markers = useMemo(
    () =>
      checkPromptFile(files, entry, { version, file, text }).map(
        ({ code, message, line }): Marker => ({
          message,
          line: Math.max(1, line - hiddenLines),
          severity: error?.code === code ? 'error' : 'warning',
        }),
      ),
    [files, entry, version, file, text, hiddenLines, error],
  );
  const known = {
    variables: [],
    flags: [],
    ...compiled,
    files,
    name,
    syntax: shown.syntax,
    metadata: compiled?.prompt.metadata,
  };
  return {
    label: `${name} ${versionTitle(version)}`,
    value: shown.text,
    onChange: (typed) => setDraft(source, fileWith(typed, shown), `Edit ${name}`, `text of ${file}`),
    readOnly: !isDraft(version),
    language: languageOf(shown.syntax),
    setup: registerLanguages,
    options: OPTIONS,
    markers,
    complete: (typed, offset) => complete(typed, offset, known),
    hover: (typed, offset) => hover(typed, offset, known),
  };
}
