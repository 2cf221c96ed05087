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

export interface IntentWords {
  suggestions: SuggestionWords;
}
