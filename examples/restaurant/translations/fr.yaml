texts:
  - source: Welcome to The Fig Tree!
    text: Bienvenue au Fig Tree !
  - source: Our team changes and cancels bookings.
    text: C'est notre équipe qui modifie et annule les réservations.
  - source: All right. I am here if you need me.
    text: Très bien. Je reste à votre disposition.
  - source: You are welcome!
    text: Je vous en prie !
  - source: Book a table
    text: Réserver une table
  - source: Talk to a person
    text: Parler à quelqu'un
  - source: Sorry, I do not know that.
    text: Désolé, je ne sais pas.
  - source: I can book you a table, or answer a question about the restaurant.
    text: Je peux vous réserver une table, ou répondre à une question sur le restaurant.
  - source: People
    text: Personnes
  - source: For how many people?
    text: Pour combien de personnes ?
  - source: Day
    text: Jour
  - source: Which day?
    text: Quel jour ?
  - source: Time
    text: Heure
  - source: At what time? We seat from noon to 10 pm.
    text: À quelle heure ? Nous servons de midi à 22 h.
  - source: Table
    text: Table
  - source: Where would you like to sit?
    text: Où souhaitez-vous vous installer ?
  - source: Inside
    text: En salle
  - source: indoors
    text: à l'intérieur
  - source: Terrace
    text: Terrasse
  - source: outside
    text: dehors
  - source: Name
    text: Nom
  - source: Under what name?
    text: À quel nom ?
  - source: |-
      Here is your booking:
      {{ answers }}
      Shall I book it?
    text: |-
      Voici votre réservation :
      {{ answers }}
      Je la confirme ?
  - source: No problem, nothing is booked.
    text: Pas de souci, rien n'est réservé.
  - source: Booked, {{ vars.name }}. See you on {{ vars.day | date("full") }} at {{ vars.time | time }}.
    text: C'est réservé, {{ vars.name }}. Rendez-vous le {{ vars.day | date("full") }} à {{ vars.time | time }}.
  - source: One moment, I will fetch someone.
    text: Un instant, je vais chercher quelqu'un.
  - source: Sorry, nobody is free just now.
    text: Désolé, personne n'est disponible pour le moment.
