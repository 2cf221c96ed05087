intents:
  book:
    - réserver une table
    - je voudrais faire une réservation
    - puis-je réserver
    - une table pour deux s'il vous plaît
    - table pour 6 vendredi à 19h
    - avez-vous une table libre ce soir
    - nous aimerions venir dîner demain
    - je veux réserver pour dimanche midi
    - réservation pour trois personnes
  person:
    - je veux parler à quelqu'un
    - puis-je parler à une vraie personne
    - un humain s'il vous plaît
    - passez-moi le responsable
    - je voudrais joindre l'équipe
    - y a-t-il quelqu'un
  cancel_booking:
    - je dois annuler ma réservation
    - annulez ma réservation
    - puis-je modifier ma réservation
    - déplacer ma réservation à un autre jour
    - je veux annuler la table que j'ai réservée
  decline: [non, non merci, pas maintenant, plus tard, c'est tout, je ne veux pas réserver]
  greeting: [bonjour, salut, bonsoir, coucou, bonjour à vous]
  thanks: [merci, merci beaucoup, "super, merci", je vous remercie, merci bien]
  oos:
    - avez-vous des plats végans
    - avez-vous un menu enfant
    - puis-je venir avec mon chien
    - y a-t-il un parking
    - quand êtes-vous ouverts
    - puis-je payer par carte
    - quelle est votre adresse
