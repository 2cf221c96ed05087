/**
 * One language's words for replies to a form. Each entry lists phrases between commas, and `a/b` offers
 * either word at that place. Case, accents, hyphens and apostrophes need no second spelling.
 */
export interface AnswerWords {
  /** Where these overlap the longest phrase wins, so "no problem" is no "no", and "not sure" no "sure". */
  stances: {
    yes: string;
    /** A yes only in a clause that says little else: "that is fine", but not "a fine wine". */
    approval: string;
    no: string;
    /** A no that may be said of one field: "the time is wrong". */
    wrong: string;
    /** A no that also turns down a question: "no thanks", "none". */
    declining: string;
    negator: string;
    /** Rules out what follows: "instead of". */
    excluding: string;
    unsure: string;
    waiting: string;
    /** Starts a reservation or a condition. */
    but: string;
    changing: string;
    /** Takes back the last answer, though it may also stand beside a yes: "actually". */
    retracting: string;
    courtesy: string;
    filler: string;
    /** Holds one of the words above, without its meaning: "right now". */
    idiom: string;
    cancel: string;
    back: string;
    skip: string;
    repeat: string;
  };
  cues: {
    /** A yes only when it is the whole clause: "I do". */
    echoing: string;
    /** In a bot's question, shows that it reads something back. */
    checking: string;
    /** Starts a question about the world, with or without a question mark. */
    asking: string;
    /** Starts a question that may be a polite order. */
    requesting: string;
    /** Starts like a question and is none. */
    stating: string;
    /** Asks for information wherever it stands. */
    enquiring: string;
    /** Shows that a value in a question is on offer. */
    proposing: string;
    /** Asks whether an option can be had. */
    availability: string;
    /** Gives a value as an order: "make it". */
    setting: string;
    wishing: string;
    /** What one cancels, skips or repeats. */
    task: string;
    /** Words that say nothing of a topic, beyond the language's stop words. */
    plain: string;
    /** May stand between a field's label and its value. */
    linking: string;
    /** Comes before a head count. */
    counting: string;
    /** Urges haste, and names a time only when one was asked for. */
    now: string;
    /** Makes a number a difference. */
    relative: string;
    /** Says not to do what the form is for: "don't book". */
    callingOff: string;
    /** Asks for the reason behind a question. */
    why: string;
    /** What follows replaces the last answer: "I meant". */
    meaning: string;
    /** Leads from a reason to the answer: "a train at 9, so 6". */
    concluding: string;
    /** Joins an option to those that were chosen. */
    adding: string;
    /** A count of 0, alone or before what is counted. */
    zero: string;
    /** The words of each of these two lists name the same field. */
    adults: string;
    children: string;
    from: string;
    /** Ends a range or a journey, but also comes before any new value. */
    to: string;
    until: string;
    starting: string;
    ending: string;
    all: string;
    or: string;
    last: string;
    /** A name follows, whatever was asked. */
    naming: string;
    /** A name may follow, and so may "hungry". */
    introducing: string;
    /** A name comes before. */
    named: string;
    /** A capitalised word after it is a name, if one was asked for. */
    beforeName: string;
    /** Everyday words that are no name. */
    ordinary: string;
    /** Words of the other lists that are names too. */
    alsoName: string;
  };
  /** What people call a field of each type. */
  types: Record<'people' | 'date' | 'time' | 'name' | 'email' | 'phone' | 'money' | 'duration', string>;
  /** From the first on. */
  places: string[];
  /** How words end that describe a person and do not name one. */
  describing: RegExp;
  /** A capital letter is then no sign of a name. */
  capitalisesNouns?: boolean;
}
