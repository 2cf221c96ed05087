/** What `did_you_mean` says, and the two answers to it that may be typed. */
export interface SuggestionWords {
  one: string;
  several: string;
  /** The title of the last button. */
  none: string;
  /** Said when there is nothing to offer, and the author gave nothing to say. */
  rephrase: string;
  yes: string;
  no: string;
}

/** Each is a list of words and phrases, parted by commas. Case, accents and apostrophes do not count. */
export interface NegationWords {
  not: string;
  /** These deny a noun, which refuses it only beside a word of wanting: "no need", but "no signal". */
  none: string;
  /** Negations that tell someone not to do a thing, when nothing of substance comes before them. */
  commands: string;
  wanting: string;
  /** Besides the stop words, those that are never the thing denied. */
  passedOver: string;
  /** Words that start another clause. */
  breaks: string;
  /** Those of them whose clause asserts nothing. */
  doubts: string;
  /** Denying these reports trouble or is a turn of phrase, and refuses nothing: "can't", "work", "mind". */
  harmless: string;
  /** Verbs of doing away with a thing, which is what someone who does not want it asks for. */
  undoing: string;
  /** What turns down the value that follows, and the words that may stand between the two. */
  rejecting: string;
  links: string;
  /** Only for a language whose "not" can follow what it denies: the verbs that mark a statement about a thing. */
  auxiliaries?: string;
}

export interface IntentWords {
  suggestions: SuggestionWords;
  negation: NegationWords;
  /** Besides the stop words, those that fill any chat and name nothing. They are parted by spaces. */
  everyday: string;
}
