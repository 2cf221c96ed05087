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
    move transfer relocate, disable deactivate stop prevent, enable activate, create make build generate, save store keep,
    export download save, backup copy, restore recover retrieve undo, reset restart reboot, install setup connect,
    mail email message, folder directory, file document paperwork, data information details, picture image photo,
    several multiple many, automatic automatically auto, repeat recurring regular, reply answer response,
    notification alert notice reminder, notify inform report, login signin, join register subscribe signup,
    account profile, user member, password passcode pin, secure safe security, private privacy confidential,
    buy purchase order, buy sell, cost price fee charge expensive cheap rate, pay payment, pay card, pay cash,
    cancel terminate quit end, quit resign, return refund, bill invoice receipt, claim reimburse, salary wage payday,
    discount offer deal sale, discount cheaper reduction, plan subscription membership package, contract subscription,
    instalment installment finance, rent hire rental borrow lend, warranty guarantee, late overdue,
    ship deliver delivery shipping postage, delivery arrive, track status, stock available, item product goods article,
    broken damaged faulty, fault outage, mistake error wrong, forget lose misplace, replace exchange,
    repair service maintenance, contact reach call phone telephone, talk speak contact, support helpdesk,
    open hours close, close shut closure, book booking reserve reservation appointment, request apply application,
    reschedule postpone, reschedule change, arrive arrival checkin, leave depart departure checkout,
    car parking, wheelchair accessible disabled, lift elevator, toilet restroom bathroom, wifi internet broadband wireless,
    computer laptop pc, phone mobile smartphone, luggage bag baggage suitcase, wash laundry clean, clothes clothing dress wear,
    food meal eat dish, allergy allergic intolerance, smoke cigarette vape, child kid baby infant, son child, daughter child,
    parental maternity paternity, family relative partner wife husband parent, friend guest visitor,
    pet animal, pet dog puppy, pet cat kitten, people person someone, customer client,
    staff employee worker personnel colleague, job work career vacancy, company business firm, home house,
    class course lesson training, age old, sick ill unwell illness disease, treat cure therapy, operation surgery,
    medicine medication prescription, risk danger dangerous threat vulnerable, source origin, protect safety precaution,
    trip travel journey holiday, plane airplane flight fly, abroad overseas international foreign, rule regulation policy,
    allow permit, ban forbid prohibit, need require compulsory mandatory, recommend refer referral,
    big large size, fast quick speed, slow speed, limit restrict maximum cap, minimum least shortest,
    increase raise, reduce lower decrease, begin start, finish end complete,
    first earliest oldest, last latest newest recent, separate split divide, combine merge, compare comparison difference,
    test check try trial, prepare plan ready, urgent emergency, sound noise audio, noise quiet loud, distance far`,
  kinds: {
    price:
      /\bhow much\b(?! time)|\b(?:costs?|prices?|pricing|fees?|charges|(?:you|a|any|extra) charge|expensive)\b/,
    length:
      /\bhow (?:long|soon|quickly|fast|many (?:days|weeks|months|hours)|much time)\b|\b\w+(?:ing|ery) times?\b/,
    time: /^\W*when\b|\bwhat (?:time|days?)\b|\bhours\b|\bhow (?:late|early)\b/,
    place: /^\W*where\b|\b(?:yo)?ur (?:add?ress|location)\b/,
    person: /^\W*who\b/,
    reason: /\bwhy\b/,
    remedy: /\bwhat (?:\w+ ){0,3}do\b(?! (?:i|you|we|they)\b)|\bwhat (?:if|now|steps)\b/,
    meaning: /^\W*what(?: is|'s| are) (?:an? )?[\w-]+(?: [\w-]+)?\W*$|\bmeans?\b/,
  },
  undoing: /\b(?:cancel|terminat|unsubscrib|deactivat|quit|end\b|stop)/,
  verdict: {
    given: /^\W*(?:yes|no(?=\s*[,.!;:–—-]|$))\b/,
    asked:
      /(?:^\W*|[,.] )(?:is|are|am|was|can|could|may|do|does|did|will|would|should|must|has|have|(?:is|are|ca|do|does|wo)n['’]?t)\b/,
  },
  negation: /\b(?:not|never|without|only)\b/,
  opposites: [
    [
      /^\W*(?:can|may)\b|\b(?:safe|harmless|ok|okay|fine|healthy|good for)\b/,
      /\b(?:danger|harmful|unsafe|toxic|poison|risky|bad for)/,
    ],
    [/\b(?:allow|permit|welcome)|^\W*(?:can|may) (?:i|we)\b/, /\b(?:forbid|banned|prohibit)/],
    [/\bopen\b/, /\b(?:closed?|shut)\b/],
    [/\b(?:free|included)\b/, /\b(?:extra|(?:a|you|any) (?:charge|fee)|(?:to|i) pay for)\b/],
    [
      /^\W*(?:can|may)\b|\b(?:optional|voluntary)\b/,
      /\b(?:required|compulsory|mandatory|must|need|have to)\b/,
    ],
  ],
  holidays: /christmas|xmas|easter|new year|boxing day|good friday|thanksgiving|(?:bank|public) holiday/,
  howTo:
    /\bhow (?:to|do|does|can|could|should|would|might|is|are|i)\b|\bwhat (?:\w+ ){0,3}do\b(?! (?:i|you|we|they)\b)|\b(?:steps|instructions|procedure|explain|troubleshoot|fix)\b|\bway to\b|\bi (?:want|need|would like) to\b/,
  fact: /\bhow (?:many|much|long|often|old|far|big|large|high|soon|heavy)\b|^\W*(?:who|whose|when|which|in what|what (?:year|time|was|were|did)|does|did|do you|is the|are the|was|were)\b/,
  instruction:
    /(?:^|[,:] |\b(?:then|and|first|next|please|you can) )(?:press|select|click|tap|choose|open|go to|navigate|enter|turn|connect|insert|remove|hold|set|check|make sure|move|run|use|plug|unplug|change|adjust)\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:and|also|but|so|then|what about|how about|what if|i meant?|no\b)\b|\b(?:it|its|they|them|their|that one|this one|these|those|he|she|his|her)\b|\b(?:that|this|there)\W*$|\b(?:is|does|was|will) (?:that|this)\b/,
};
