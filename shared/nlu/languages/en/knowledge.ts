import type { KnowledgeWords } from '../knowledge-words';

export const knowledge: KnowledgeWords = {
  columns: {
    question: 'question, questions, q, faq, frequently asked question, frequently asked questions, query',
    answer: 'answer, answers, a, response, responses, reply',
    wordings:
      'wordings, other wordings, alternatives, alternative questions, alternate questions, similar questions, other questions, variants, variations, paraphrases, phrasings',
    topic: 'category, topic, section, product',
  },
  marks: { question: 'Q Question', answer: 'A Answer Ans' },
  smallTalk: {
    hello:
      'hello, hi, hey, hiya, heya, howdy, greetings, good morning, good afternoon, good evening, good day, how are you, 👋',
    thanks:
      'thanks, thank you, thank u, thx, ty, cheers, appreciate it, much appreciated, that helps, that helped, got it, great, perfect, ok, okay, cool, awesome, 👍, 🙏',
    bye: 'bye, goodbye, good bye, see you, good night, have a nice day, have a good day',
    padding:
      "there, again, all, everyone, bot, a lot, so much, very much, many, for your help, for the help, for that, for the info, for the information, that's, that is, that was, very, helpful, and, oh, today, later, for now",
  },
  replies: {
    hello: 'Hello! What would you like to know?',
    thanks: "You're welcome! Ask me if there is anything else.",
    bye: 'Goodbye!',
    didYouMean: 'Did you mean:',
  },
  asking: `fix solve resolve troubleshoot repair mend problem issue trouble explain describe configure adjust
    possible way option able achieve accomplish somehow steps procedure instructions feature use need want like
    know tell get make help please thanks hello hi particular specific certain given easiest efficient simple
    support deal act regarding anyway exist bring`,
  alike: `add insert attach put include, delete remove erase clear wipe, change modify edit alter update switch adjust,
    find search look locate, location position place spot, show display view see, hide conceal invisible, send forward,
    move transfer, disable deactivate stop prevent, enable activate, create make build generate, save store keep,
    export download save, backup copy, restore recover retrieve undo, mail email message, folder directory,
    file document, picture image photo, several multiple many, automatic automatically auto, reply answer response,
    notification alert notice reminder, notify inform report, login signin, join register subscribe signup,
    account profile, user member, password passcode pin, secure safe security, private privacy confidential,
    buy purchase order, cost price fee charge expensive cheap rate, pay payment, cancel terminate quit, return refund,
    bill invoice receipt, discount offer deal sale, plan subscription membership, instalment installment finance,
    ship deliver delivery shipping postage arrive, track status, stock available, item product goods article,
    broken damaged faulty, mistake error wrong, forget lose, replace exchange, repair service maintenance,
    contact reach call phone, talk speak contact, open hours close, close shut closure, book booking reservation appointment,
    reschedule postpone, car parking, wheelchair accessible disabled, luggage bag baggage suitcase, wash laundry clean,
    food meal eat dish, allergy allergic intolerance, smoke cigarette vape, child kid baby infant, son daughter child,
    family relative partner wife husband parent, friend guest visitor, pet animal dog cat, people person someone,
    staff employee worker personnel, job work career vacancy, company business firm, home house, class course lesson,
    age old, sick ill illness disease, treat cure therapy, risk danger dangerous, protect safety precaution,
    trip travel journey holiday, plane airplane flight fly, abroad overseas international foreign, rule regulation policy,
    big large size, limit restrict maximum, increase raise, reduce lower decrease, begin start, finish end complete,
    first earliest oldest, last latest newest recent, separate split divide, combine merge, compare comparison difference,
    test check try trial, prepare plan ready, urgent emergency, sound noise audio, distance far`,
  kinds: {
    price: /\bhow much\b|\b(?:costs?|prices?|fees?|charges|(?:you|a|any|extra) charge|expensive)\b/,
    length: /\bhow (?:long|soon|quickly|fast|many (?:days|weeks|hours))\b/,
    time: /^\W*when\b|\bwhat (?:time|days?)\b|\bhours\b/,
    place: /^\W*where\b/,
    person: /^\W*who\b/,
    reason: /\bwhy\b/,
    remedy: /\bwhat (?:\w+ ){0,3}do\b(?! (?:i|you|we|they)\b)|\bwhat (?:if|now|steps)\b/,
    meaning: /^\W*what(?: is|'s| are) (?:an? )?[\w-]+(?: [\w-]+)?\W*$|\bmeans?\b/,
  },
  howTo:
    /\bhow (?:to|do|does|can|could|should|would|might|is|are|i)\b|\bwhat (?:\w+ ){0,3}do\b(?! (?:i|you|we|they)\b)|\b(?:steps|instructions|procedure|explain|troubleshoot|fix)\b|\bway to\b|\bi (?:want|need|would like) to\b/,
  fact: /\bhow (?:many|much|long|often|old|far|big|large|high|soon|heavy)\b|^\W*(?:who|whose|when|which|in what|what (?:year|time|was|were|did)|does|did|do you|is the|are the|was|were)\b/,
  instruction:
    /(?:^|[,:] |\b(?:then|and|first|next|please|you can) )(?:press|select|click|tap|choose|open|go to|navigate|enter|turn|connect|insert|remove|hold|set|check|make sure|move|run|use|plug|unplug|change|adjust)\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:and|also|but|so|then|what about|how about|what if|i meant?|no\b)\b|\b(?:it|its|they|them|their|that one|this one|these|those|he|she|his|her)\b|\b(?:that|this|there)\W*$|\b(?:is|does|was|will) (?:that|this)\b/,
};
