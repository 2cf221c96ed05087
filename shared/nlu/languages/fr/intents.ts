import type { IntentWords } from '../intent-words';

export const fr: IntentWords = {
  suggestions: {
    one: 'Vouliez-vous dire ceci ?',
    several: 'Vouliez-vous dire l’une de ces choses ?',
    none: 'Autre chose',
    rephrase: 'Désolé, je n’ai pas compris. Pouvez-vous le dire autrement ?',
    yes: 'oui',
    no: 'non',
  },
  negation: {
    not: 'ne, n, pas, jamais',
    none: 'aucun, aucune',
    commands: 'surtout pas, inutile',
    wanting: `veux, veut, voulons, voudrais, voulais, souhaite, souhaitons, desire, besoin, envie,
      demande, compte, la peine`,
    passedOver: `plus, vraiment, du tout, tout, pense, crois, svp, stp, merci, non, oui, surtout, c, j, d, l,
      m, t, s, qu, ça, est, suis, ai, a`,
    breaks: 'mais, et, donc, car, parce, plutôt, juste, puis, si, pourquoi, quand, sauf',
    doubts: 'si, pourquoi, quand, sauf',
    harmless: `peux, peut, pouvons, pu, arrive, arrivé, arrivée, parviens, réussi, sais, connais, souviens,
      rappelle, comprends, compris, vois, trouve, retrouve, trouvé, reçu, reçue, reçois,
      reconnais, marche, fonctionne, charge, affiche, oublie, oubliez, sûr, sûre, problème, souci,
      mal, grave, encore, toujours, ou pas, ai pas de, ai pas d, ai plus`,
    undoing: `annuler, arrêter, supprimer, résilier, désabonner, désinscrire, retourner, fermer,
      désactiver, bloquer, effacer`,
    rejecting: 'pas, non pas, au lieu, plutôt que, sauf, ni',
    links: 'à, de, d, du, des, au, aux, en, pour, vers, depuis, par, le, la, les, l, un, une, mon, ma',
    auxiliaries: 'ne, n, est, sont, a, ont',
  },
  everyday: `veux veut voudrais vouloir souhaite aimerais aime besoin envie espère pense crois sais
    savoir peux pouvez pouvoir dois faut aller vais va allons venir viens partir pars rentrer
    arriver prendre faire fais voir chercher cherche trouver dire parler demander appeler aider
    rester attendre commencer arrêter changer annuler vérifier réserver acheter payer envoyer
    voyager rendre visiter travailler habiter manger boire dormir choisir préfère commander
    comprendre bonjour salut merci pardon oui non accord peut-être vraiment déjà encore
    maintenant bientôt tard jamais toujours bien bon mal chose rien quelque part temps jour
    voyage billet train idée question problème possible plaît suis ai est`,
};
