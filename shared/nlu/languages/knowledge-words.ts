export type SmallTalk = 'hello' | 'thanks' | 'bye';

/**
 * What answering from documents knows of a language. Lists are set apart by commas, and by spaces where each item
 * is one word. Patterns are tested on folded text: lower case, with no accents.
 */
export interface KnowledgeWords {
  /** The usual names of an FAQ's columns, the likeliest first. */
  columns: Record<'question' | 'answer' | 'wordings' | 'topic', string>;
  /** What stands before a question and its answer in running text, as `Q` does in `Q:`. */
  marks: Record<'question' | 'answer', string>;
  /** `padding` may stand beside the others, as in "thanks a lot". */
  smallTalk: Record<SmallTalk | 'padding', string>;
  replies: Record<SmallTalk | 'didYouMean', string>;
  /** Words that say how one asks and not about what, so a document need not have them. */
  asking: string;
  /** Groups of words by which two wordings of one question often differ. */
  alike: string;
  /** How a question asks for each kind of thing. Two that ask for different kinds are seldom the same question. */
  kinds: Record<'price' | 'length' | 'time' | 'place' | 'person' | 'reason' | 'remedy' | 'meaning', RegExp>;
  /** A question about taking something back, which the same words without it do not ask. */
  undoing?: RegExp;
  /** How an answer opens with a yes or a no, and how a message asks for one. */
  verdict: { given: RegExp; asked: RegExp };
  /** A word that turns a question round, so that its yes may become a no. */
  negation: RegExp;
  /** Words that ask the same from opposite sides, as "safe" and "dangerous" do. */
  opposites: [RegExp, RegExp][];
  /** Days on which the usual answer may not hold. */
  holidays: RegExp;
  /** A question that calls for steps or an explanation, and not for one fact. */
  howTo: RegExp;
  /** A question that calls for one fact, even from a manual. */
  fact: RegExp;
  /** A sentence that tells its reader to do something. */
  instruction: RegExp;
  /** A message that leans on the one before: by a pronoun, or by how it starts. */
  refersBack: RegExp;
}
