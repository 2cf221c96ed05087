import { ask } from '@repartee/shared/retrieval/ask';
import type { HistoryEntry } from '@repartee/shared/retrieval/stages/run';
import { fold } from '@repartee/shared/text/fold';
import { words } from '@repartee/shared/text/words';
import { atLeast, atMost } from '../support/targets';
import { fileOf, indexFile, rowsOf } from './sets';
import { shareOf } from './shares';

interface Row {
  question: string;
  gold: string[];
  gold_ids: string[];
  before: string[];
  kind: string;
}

/** Runs of three words, so that common words that are merely somewhere in a reply count for nothing. */
function runsOf(text: string): string[] {
  const all = words(fold(text)).map((word) => word.text);
  return all.length < 3 ? all : all.slice(2).map((_, at) => all.slice(at, at + 3).join(' '));
}

function holdsHalf(answer: string, gold: string): boolean {
  const said = ` ${words(fold(answer))
    .map((word) => word.text)
    .join(' ')} `;
  const runs = runsOf(gold);
  return runs.filter((run) => said.includes(` ${run} `)).length >= runs.length / 2;
}

export async function measureManual(): Promise<void> {
  const index = await indexFile('manual.md', fileOf('docs-emanual/docs/tv/manual.md'));
  const outcomes = [];
  for (const { question, gold } of rowsOf<Row>('docs-emanual/questions.jsonl')) {
    const { status, answer } = await ask([index], question);
    const isFound = status === 'found_in_context';
    const isWhole = isFound && gold.some((text) => holdsHalf(answer, text));
    outcomes.push({ isFound, isWhole, length: answer.split(/\s+/).length });
  }
  const rows = {
    'holds half of the gold answer': shareOf(outcomes, ({ isWhole }) => isWhole),
    answered: shareOf(outcomes, ({ isFound }) => isFound),
    'words in an answer': shareOf(
      outcomes.filter(({ isFound }) => isFound),
      ({ length }) => length,
    ),
  };
  console.table(rows);
  atLeast(0.45, 'manual: holds half of the gold answer', rows['holds half of the gold answer']);
  atMost(120, 'manual: words in an answer', rows['words in an answer']);
}

export async function measureFollowUps(): Promise<void> {
  const index = await indexFile('corpus.jsonl', fileOf('docs-mtrag/docs/govt/corpus.jsonl'));
  const outcomes = [];
  for (const { question, before, gold_ids, kind } of rowsOf<Row>('docs-mtrag/questions.jsonl')) {
    const history = before.map((content): HistoryEntry => ({ role: 'user', content }));
    const [alone, inTurn] = await Promise.all([ask([index], question), ask([index], question, { history })]);
    const citesRight = ({ citations }: typeof alone) =>
      citations.some(({ sources }) => sources.some(({ document }) => gold_ids.includes(document)));
    const isFound = inTurn.status === 'found_in_context';
    outcomes.push({
      kind,
      isFound,
      alone: citesRight(alone),
      inTurn: citesRight(inTurn),
    });
  }
  const followUps = outcomes.filter(({ kind }) => kind === 'follow-up');
  const rows = {
    'cites a right passage': shareOf(followUps, ({ inTurn }) => inTurn),
    'the same, asked alone': shareOf(followUps, ({ alone }) => alone),
    answered: shareOf(followUps, ({ isFound }) => isFound),
    'answered, with no answer': shareOf(
      outcomes.filter(({ kind }) => kind === 'unanswerable'),
      ({ isFound }) => isFound,
    ),
  };
  console.table(rows);
  atLeast(0.7, 'MTRAG follow-ups: cite a right passage', rows['cites a right passage']);
}
