import { overlap } from '../example';
import { type LinearModel, type SparseVector, scoresOf, trainSvm } from '../svm';
import type { Piece } from './pieces';
import type { TaggerExample } from './tagger';
import type { TypedSpan } from './tagger-features';

/** Tells one type's roles apart by the words around a value, never by the value. */
export interface RoleModel {
  /** The type's own name stands for no role. */
  roles: string[];
  featureIds: Map<string, number>;
  svm: LinearModel;
}

interface Setting {
  pieces: readonly Piece[];
  /** Every entity of the text, in order. */
  spans: readonly TypedSpan[];
  intent: string;
}

/** What a role must score, where a taught context scores about 1 and an unknown one 0. */
const ENOUGH = 0.15;

export function trainRoles(examples: readonly TaggerExample[]): Map<string, RoleModel> {
  const marks = examples.flatMap(({ marks: spans, pieces, intent }) =>
    spans.map((mark) => ({ mark, setting: { pieces, spans, intent } })),
  );
  const types = new Set(marks.filter(({ mark }) => mark.role).map(({ mark }) => mark.type));
  return new Map(
    [...types].map((type) => {
      const ofType = marks.filter(({ mark }) => mark.type === type);
      const roles = [...new Set(ofType.map(({ mark }) => mark.role ?? type))];
      const contexts = ofType.map(({ mark, setting }) => contextOf(mark, setting));
      const names = new Set(contexts.flatMap((context) => [...context.keys()]));
      const featureIds = new Map([...names].map((name, id) => [name, id]));
      const svm = trainSvm({
        vectors: contexts.map((context) => vectorOf(context, featureIds)),
        labels: ofType.map(({ mark }) => roles.indexOf(mark.role ?? type)),
        featureCount: featureIds.size,
        classCount: roles.length,
      });
      return [type, { roles, featureIds, svm }];
    }),
  );
}

/** A value on its own has no role unless the examples give one, so that it can answer whatever was asked. */
export function roleOf(model: RoleModel | undefined, span: TypedSpan, setting: Setting): string {
  if (!model) return span.type;
  const context = contextOf(span, setting);
  if (context.has('alone')) {
    const isTaught = model.featureIds.has(`alone ${setting.intent}`);
    if (!isTaught) return span.type;
  }
  const scores = scoresOf(model.svm, vectorOf(context, model.featureIds));
  const [top = 0, second = 0] = scores.toSorted().reverse();
  const lead = top - Math.max(0, second);
  const isSure = context.has('alone')
    ? lead > 0.5
    : model.roles.length === 1 || (top > ENOUGH && lead > ENOUGH);
  return isSure ? (model.roles[scores.indexOf(top)] ?? span.type) : span.type;
}

function contextOf(span: TypedSpan, { pieces, spans, intent }: Setting): Map<string, number> {
  const wordsOf = (side: readonly Piece[]): string[] =>
    side
      .filter(({ isWord, folded }) => isWord || /[-–>→]/.test(folded))
      .map((piece) => {
        const other = spans.find((one) => overlap(one, piece));
        return other ? `@${other.type}` : piece.folded;
      })
      .filter((word, at, all) => !word.startsWith('@') || word !== all[at - 1]);
  const left = wordsOf(pieces.filter(({ end }) => end <= span.start).slice(-12)).reverse();
  const right = wordsOf(pieces.filter(({ start }) => start >= span.end).slice(0, 12));
  if (left.length + right.length === 0)
    return new Map([
      ['alone', 0.3],
      [`alone ${intent}`, 1],
    ]);

  const context = new Map([[`intent ${intent}`, 0.15]]);
  const rivals = spans.filter(({ type }) => type === span.type);
  if (rivals.length > 1) context.set(`place ${rivals.indexOf(span)}`, 0.45);
  // The word before a value decides most, as "from" and "to" do; in Japanese it is the one after.
  for (const [side, words, weight] of [
    ['before', left, 1],
    ['after', right, 0.6],
  ] as const) {
    if (words[0]) context.set(`just ${side} ${words[0]}`, weight);
    if (words[1]) context.set(`just ${side} ${words[0]} ${words[1]}`, weight / 2);
    const ownClause = words.slice(0, Math.min(3, words.indexOf(`@${span.type}`) >>> 0));
    for (const word of ownClause) context.set(`${side} ${word}`, weight / 3);
  }
  return context;
}

function vectorOf(context: Map<string, number>, featureIds: Map<string, number>): SparseVector {
  const length = Math.hypot(...context.values());
  const known = [...context].filter(([name]) => featureIds.has(name));
  return {
    ids: Int32Array.from(known, ([name]) => featureIds.get(name) ?? 0),
    values: Float32Array.from(known, ([, value]) => value / length),
  };
}
