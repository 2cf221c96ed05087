welcome: Bienvenue au Fig Tree !
menu: Je peux vous réserver une table, ou répondre à une question sur le restaurant.
book_button: Réserver une table
person_button: Parler à quelqu'un
ask_party: Pour combien de personnes ?
ask_day: Quel jour ?
ask_time: À quelle heure ? Nous servons de midi à 22 h.
ask_seat: Où souhaitez-vous vous installer ?
ask_name: À quel nom ?
party: personnes
day: jour
time: heure
seat: table
name: nom
inside: En salle
terrace: Terrasse
read_back: |-
  Voici votre réservation :
  {{ answers }}
  Je la confirme ?
booked: C'est réservé, {{ vars.name }}. Rendez-vous le {{ vars.day | date("full") }} à {{ vars.time | time }}.
not_booked: Pas de souci, rien n'est réservé.
fetching: Un instant, je vais chercher quelqu'un.
nobody: Désolé, personne n'est disponible pour le moment.
thanks: Je vous en prie !
unknown: Désolé, je ne sais pas. Je peux réserver une table ou appeler quelqu'un.
faq_index: faq_fr
