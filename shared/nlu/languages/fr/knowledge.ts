import type { KnowledgeWords } from '../knowledge-words';

export const knowledge: KnowledgeWords = {
  columns: {
    question: 'question, questions, questions fréquentes',
    answer: 'réponse, réponses, R',
    wordings: 'variantes, formulations, autres formulations, questions similaires',
    topic: 'catégorie, thème, rubrique, produit',
  },
  marks: { question: 'Q Question', answer: 'R Réponse' },
  smallTalk: {
    hello: 'bonjour, bonsoir, salut, coucou, ça va',
    thanks: "merci, je vous remercie, parfait, d'accord",
    bye: 'au revoir, à bientôt, bonne journée, bonne soirée',
    padding: 'beaucoup, bien, à vous, à tous, pour votre aide, pour ton aide, encore',
  },
  replies: {
    hello: 'Bonjour ! Que souhaitez-vous savoir ?',
    thanks: "Avec plaisir ! N'hésitez pas si vous avez une autre question.",
    bye: 'Au revoir !',
    didYouMean: 'Vouliez-vous dire :',
  },
  asking: `réparer résoudre corriger régler problème souci expliquer possible moyen façon étapes faire veux voudrais
    aimerais besoin savoir dire peux puis peut pouvez dois faut quel quelle quels quelles combien bonjour merci`,
  alike: `changer modifier, supprimer effacer retirer, trouver chercher, voir afficher consulter, acheter commander commande,
    coût coûte prix tarif frais, annuler résilier, retourner renvoyer retour rendre, rembourser remboursement,
    livraison livrer expédier expédition envoi, payer paiement, contacter joindre appeler, horaires ouvert ouverture heures,
    enfant bébé, animal chien chat, cassé abîmé endommagé défectueux, colis paquet`,
  kinds: {
    price: /\b(?:coute(?:nt)?|prix|tarifs?|frais)\b/,
    length: /\bcombien de temps\b|\bdelais?\b/,
    time: /^\W*quand\b|\bquelle heure\b|\bhoraires?\b/,
    place: /^\W*ou\b/,
    person: /^\W*qui\b/,
    reason: /\bpourquoi\b/,
    remedy: /\bque (?:[\w-]+ ){0,2}faire\b|\bque se passe/,
    meaning: /\bc'est quoi\b|\bqu'est-ce qu(?:e l|'un)|\bsignifie\b/,
  },
  verdict: {
    given: /^\W*(?:oui|non)\b/,
    asked:
      /^\W*(?:est-ce|\w+-(?:t-)?(?:je|vous|on|ils?|elles?))\b|^(?!.*\b(?:qu(?:e|el\w*|i|oi|and)|comment|combien|ou|pourquoi)\b).*\?/,
  },
  negation: /\b(?:pas|jamais|sans|seulement|uniquement)\b/,
  opposites: [
    [
      /\b(?:peut|peux|peuvent|puis-je)\b|\b(?:sure?s?|inoffensi\w+|bon pour)\b(?! (?:l[ea]s?|une?|mon|ma)\b)/,
      /dangereu|toxique|nocif/,
    ],
    [/autorise|permis|admis/, /interdit/],
    [/\bouvert/, /\bferme/],
    [/gratuit|inclus/, /payant|supplement/],
    [/\b(?:peut|peux|peuvent|puis-je)\b|facultati/, /obligatoire/],
  ],
  holidays: /\bnoel|paques|nouvel an|jour de l.an|\bferies?\b/,
  howTo:
    /\bcomment\b(?! s'appel)|\bque (?:[\w-]+ ){0,2}faire\b|\b(?:etapes|procedure|expliqu\w+)\b|\bje (?:veux|voudrais)\b/,
  fact: /\b(?:combien|quand|qui|quel(?:le)?s?)\b/,
  instruction: /(?:^|, |\b(?:puis|et) )(?!vous|chez|assez)\w{3,}ez\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:et|mais|aussi|alors)\b|\b(?:son|sa|ses|leurs?|ca|cela|celui|celle|ceux|elles?|ils)\b|(?<!\b(?:a-t|faut))-il\b/,
};
