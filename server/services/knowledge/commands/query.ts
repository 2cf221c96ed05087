import type { CitedSource } from '@repartee/shared/bot/reply';
import { withQuotedAnswers } from '@repartee/shared/bot/schema/knowledge-index';
import { type AskOptions, ask } from '@repartee/shared/retrieval/ask';
import { type SearchResult, warningsOf } from '@repartee/shared/retrieval/result';
import { type Indexes, search } from '@repartee/shared/retrieval/search';
import { oneLine } from '@repartee/shared/text/wording';
import { everyLine } from '../../../core/cli/input-lines';
import { type CommonOptions, print, printJson, warn } from '../../../core/cli/output';
import { knowledgeOf } from '../knowledge';
import { retrievalPorts } from '../ports';
import { finishIndexing, warnOfProblems, withIndex } from './open';

const EXCERPT_LENGTH = 160;

export function searchLines(
  bot: string,
  index: string,
  options: CommonOptions & { top: number },
): Promise<void> {
  return forEachLine(bot, index, options, async (indexes, query, { ports }) => {
    const result = await search(indexes, query, { ports, top: options.top });
    const hits = result.hits.map(({ document, text, score, title, page }) => ({
      document,
      text,
      score,
      title,
      page,
    }));
    if (options.json) printJson({ hits });
    else {
      const lines = hits.map(
        (hit) =>
          `${hit.score.toFixed(2)}  ${placeOf(hit)}\n      ${oneLine(hit.text).slice(0, EXCERPT_LENGTH)}`,
      );
      print(`${lines.join('\n') || 'Nothing was found.'}\n`);
    }
    return result;
  });
}

export function askLines(bot: string, index: string, options: CommonOptions): Promise<void> {
  return forEachLine(bot, index, options, async (indexes, question, askOptions) => {
    const result = await ask(indexes, question, askOptions);
    const { status, answer, citations, suggestions } = result;
    const sources = new Set(citations.flatMap((citation) => citation.sources.map(placeOf)));
    if (options.json) printJson({ status, answer, citations, suggestions });
    else {
      const cited = [...sources].map((source, at) => `  [${at + 1}] ${source}`);
      print([answer, ...cited, ...suggestions.map((offered) => `  Did you mean: ${offered}`)].join('\n'));
    }
    return result;
  });
}

function forEachLine(
  bot: string,
  index: string,
  { encoding, quote }: CommonOptions & { quote?: boolean },
  respond: (indexes: Indexes, line: string, options: AskOptions) => Promise<SearchResult>,
): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    warnOfProblems(await finishIndexing(runtime, index));
    const indexes = [await knowledgeOf(runtime).open(index)] as const;
    if (quote) indexes[0].settings = withQuotedAnswers(indexes[0].settings);
    const options = { ports: retrievalPorts(runtime), bot: runtime.bot };
    for await (const { text } of everyLine(encoding)) {
      for (const warning of warningsOf(await respond(indexes, text.trim(), options))) warn(warning);
    }
  });
}

function placeOf({ document, page }: CitedSource): string {
  return page ? `${document}, page ${page}` : document;
}
