import type { KnowledgeWords } from '../knowledge-words';

export const knowledge: KnowledgeWords = {
  columns: {
    question: 'domanda, domande, D, domande frequenti, quesito',
    answer: 'risposta, risposte, R',
    wordings: 'varianti, alternative, formulazioni, domande simili',
    topic: 'categoria, argomento, sezione, prodotto',
  },
  marks: { question: 'D Domanda', answer: 'R Risposta' },
  smallTalk: {
    hello: 'ciao, salve, buongiorno, buonasera, come va',
    thanks: 'grazie, ti ringrazio, perfetto, va bene',
    bye: 'arrivederci, a presto, buona giornata',
    padding: "mille, tante, molte, a tutti, per l'aiuto",
  },
  replies: {
    hello: 'Ciao! Che cosa vorresti sapere?',
    thanks: 'Prego! Chiedi pure se ti serve altro.',
    bye: 'Arrivederci!',
    didYouMean: 'Forse intendevi:',
  },
  asking: `risolvere risolvo riparare riparo sistemare problema spiegare possibile modo passaggi fare faccio voglio
    vorrei bisogno sapere dire dimmi posso può devo quale quali quanto favore ciao grazie`,
  alike: `cambiare modificare, cancellare eliminare rimuovere, trovare cercare, vedere mostrare visualizzare,
    comprare acquistare ordinare ordine, costo costa prezzo tariffa, annullare disdire, restituire reso, rimborso rimborsare,
    spedizione spedire consegna inviare, pagare pagamento, contattare chiamare, orari aperto apertura,
    bambino figlio, animale cane gatto, rotto danneggiato difettoso`,
  kinds: {
    price: /\b(?:costa(?:no)?|costi|costo|prezz[oi]|tariff[ae])\b/,
    length: /\bquanto (?:tempo|dura)\b/,
    time: /^\W*quando\b|\bche ora\b|\borari/,
    place: /^\W*dov[e']/,
    person: /^\W*chi\b/,
    reason: /^\W*perche\b/,
    remedy: /\bcosa (?:\w+ ){0,2}(?:fare|faccio|succede)\b/,
    meaning: /\bcos'e\b|\bsignifica\b/,
  },
  verdict: {
    given: /^\W*(?:si(?=\s*[,.!;:]|$)|no)\b/,
    asked:
      /^\W*(?:posso|si puo|c.e|avete|devo)\b|^(?!.*\b(?:che|cosa|qual\w*|chi|come|quant\w+|quando|dove|perche)\b).*\?/,
  },
  negation: /\b(?:non|mai|senza|solo)\b/,
  opposites: [
    [/\b(?:posso|possono|puo)\b|\bsicur[oaie]\b|innocu/, /pericolos|tossic|nociv/],
    [/permess|consentit|ammess/, /vietat|proibit/],
    [/\bapert[oaie]\b/, /\bchius[oaie]\b/],
    [/gratis|gratuit|inclus/, /a pagamento|supplemento/],
    [/\b(?:posso|possono|puo)\b|facoltativ/, /obbligatori/],
  ],
  holidays: /natale|pasqu|capodanno|ferragosto|festiv[oi]\b/,
  howTo:
    /(?:^|[,.] |\be )come\b(?! si chiam)|\bcosa (?:\w+ ){0,2}(?:fare|faccio)\b|\b(?:passaggi|istruzioni|spiega\w*)\b/,
  fact: /\b(?:quant[oaie]|quando|chi|qual[ei]?)\b/,
  instruction:
    /(?:^|, |\b(?:e|poi|quindi) )(?:prem|selezion|scegli|apr|colleg|inseri|clicc|tocc|verific|rimuov)\w{0,4}\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:e|ma|anche|allora|invece)\b|\b(?:suo|sua|suoi|sue|loro|questo|quello|quella|esso)\b|\w[aei]rl[oaie]\b/,
};
