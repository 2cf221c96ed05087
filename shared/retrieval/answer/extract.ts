import type { Passage } from '../result';
import type { AnswerRequest } from './draft';
import { LONG_SENTENCE, type Quote, StatementRater } from './rate';

/** A further sentence is quoted only if its score is within this of the best one's. */
const DOUBT = { onTopic: 7, other: 3 };
const TIE = 1;
/** Under this share of the question, the best sentence leaves room for one that has none of its words. */
const PARTLY = 0.6;
const PARALLEL = 0.5;
const OFF_SUBJECT = 0.1;
/** A long sentence with this share of its words already quoted adds nothing. */
const REPEATED = 0.65;

/** The sentence or row that best answers a question, then those that are nearly as good and belong with it. */
export function pickQuotes(
  request: AnswerRequest,
  passages: Passage[],
  accepts: (text: string) => boolean,
): Quote[] {
  const ranked = bestRated(request, passages, accepts);
  const [best] = ranked;
  if (!best) return [];
  const explained = rowWithNote(best, ranked);
  if (explained) return explained.slice(0, request.indexes[0].settings.answer.sentences);
  const chosen: Quote[] = [];
  for (const quote of ranked) {
    if (chosen.length === request.indexes[0].settings.answer.sentences) break;
    if (belongsWith(quote, best) && !chosen.some(({ text }) => repeats(quote.text, text))) chosen.push(quote);
  }
  return chosen;
}

/** The statements of the passage that has the best one, best first. */
function bestRated(request: AnswerRequest, passages: Passage[], accepts: (text: string) => boolean): Quote[] {
  const raters = new Map<string, StatementRater>();
  let ranked: Quote[] = [];
  for (const passage of passages) {
    const index = request.indexes.find(({ name }) => name === passage.index);
    if (!index) continue;
    const rater = raters.get(index.name) ?? new StatementRater(request, index);
    raters.set(index.name, rater);
    const toBeat = ranked[0]?.score ?? Number.NEGATIVE_INFINITY;
    const quotes = rater
      .rate(passage, toBeat)
      // A page often repeats its title as a line, which answers nothing.
      .filter(({ text }) => text !== passage.title || text === passage.text.trim())
      .filter(({ text }) => accepts(text));
    if (quotes.some(({ score }) => score > toBeat)) ranked = quotes.sort((a, b) => b.score - a.score);
  }
  return ranked;
}

/** "And in August?" finds "High season is July and August", which only says where to look in the row that is meant. */
function rowWithNote(best: Quote, ranked: Quote[]): Quote[] | undefined {
  const near = ranked.filter(({ section }) => section === best.section);
  const row = near.find(({ isRow, own, subject }) => isRow && own + subject > 0);
  if (!row) return undefined;
  const columns = row.text.split('; ').flatMap((cell) => /^[^:]+(?=: )/.exec(cell.toLowerCase()) ?? []);
  const note = near.find(
    ({ isRow, own, subject, text }) =>
      !isRow && own + subject > 0 && columns.some((name) => text.toLowerCase().startsWith(name)),
  );
  return note && (best === note || (best === row && row.lacksTopic)) ? [row, note] : undefined;
}

/** Rows, items and lines of one paragraph each speak of another thing, so a second one must fit the question as well. */
function belongsWith(quote: Quote, best: Quote): boolean {
  if (quote.paragraph !== best.paragraph) return false;
  const { passage } = best;
  const between = passage.text.slice(
    Math.min(quote.end, best.end) - passage.start,
    Math.max(quote.start, best.start) - passage.start,
  );
  if (between.includes('\n'))
    return (
      quote.coverage >= best.coverage && quote.subject >= best.subject && quote.score >= best.score - TIE
    );
  if (quote.subject < best.subject - OFF_SUBJECT) return false;
  // "The C# course costs $30" beside "The C course costs $10" says the same of something else.
  if (quote.own < best.own && shareSaid(quote.text, best.text) >= PARALLEL) return false;
  const isOnTopic = quote.own > 0 || best.coverage < PARTLY;
  return quote.score >= best.score - (isOnTopic ? DOUBT.onTopic : DOUBT.other);
}

/** Short sentences and table rows may differ in the one word that matters, so they must be equal. */
function repeats(text: string, earlier: string): boolean {
  if (text.split(/\s+/).length < LONG_SENTENCE / 2 || text.includes('; ')) return text === earlier;
  return shareSaid(text, earlier) >= REPEATED;
}

function shareSaid(text: string, earlier: string): number {
  const own = text.toLowerCase().split(/\s+/);
  const said = new Set(earlier.toLowerCase().split(/\s+/));
  return own.filter((word) => said.has(word)).length / own.length;
}
