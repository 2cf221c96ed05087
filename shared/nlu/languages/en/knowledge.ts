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
    support deal act regarding anyway exist`,
  alike: `add insert attach put include, delete remove erase clear wipe, change modify edit alter update switch adjust,
    find search look, location position place spot, show display view see, hide conceal, send forward transmit, move transfer migrate,
    disable deactivate stop prevent, enable activate, create make build generate, save store keep, export download save, backup copy,
    restore recover retrieve undo, mail email message, folder directory, picture image photo, several multiple many,
    buy purchase order, cost price fee charge expensive, cancel terminate quit, return refund,
    ship deliver delivery shipping postage arrive, contact reach call phone, open hours, login signin, join register subscribe,
    child kid baby infant, pet animal dog cat, sick ill illness disease, spread transmit pass, risk danger threat dangerous,
    protect safety precaution, trip travel journey, plane airplane flight fly, home house, staff employee worker personnel,
    forget lose, broken damaged faulty, mistake accident accidentally, only exclusively, different another other,
    automatic automatically auto, big large size, separate split divide, limit restrict, abroad overseas international,
    first earliest oldest, last latest newest recent, source origin cause, owner ownership, secure encrypt safe,
    purposely deliberately intentionally, test check, prepare plan ready, close shut closure, dead die death, vulnerable risk,
    luggage bag baggage suitcase, wash laundry clean, book booking reservation, bill invoice receipt, increase raise,
    reduce lower decrease, begin start, finish end complete, covid corona coronavirus,
    infect catch contract, close shut dismiss, leave discharge, people person someone, contact near, thread conversation,
    label tag category, notification alert notice, reply answer response, share publish, embed insert, format style,
    character char symbol punctuation, sort order arrange, compare comparison difference, sound noise audio,
    urgent important priority, schedule timer delay, distance far, user member, notify inform report, treat cure therapy`,
  howTo:
    /\bhow (?:to|do|does|can|could|should|would|might|is|are|i)\b|\bwhat (?:\w+ ){0,3}do\b(?! (?:i|you|we|they)\b)|\b(?:steps|instructions|procedure|explain|troubleshoot|fix)\b|\bway to\b|\bi (?:want|need|would like) to\b/,
  fact: /\bhow (?:many|much|long|often|old|far|big|large|high|soon|heavy)\b|^\W*(?:who|whose|when|which|in what|what (?:year|time|was|were|did)|does|did|do you|is the|are the|was|were)\b/,
  instruction:
    /(?:^|[,:] |\b(?:then|and|first|next|please|you can) )(?:press|select|click|tap|choose|open|go to|navigate|enter|turn|connect|insert|remove|hold|set|check|make sure|move|run|use|plug|unplug|change|adjust)\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:and|also|but|so|then|what about|how about|what if|i meant?|no\b)\b|\b(?:it|its|they|them|their|that one|this one|these|those|he|she|his|her)\b|\b(?:that|this|there)\W*$|\b(?:is|does|was|will) (?:that|this)\b/,
};
