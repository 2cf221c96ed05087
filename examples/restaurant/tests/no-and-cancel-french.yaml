name: In French, a no does not book, and cancel leaves the form
steps:
  - open: true
    locale: fr
    expect: { contains: Bienvenue }
  - text: Réserver une table
  - text: 2 personnes vendredi à 19h30
    expect: { asking: seat }
  - text: passer
  - text: Durand
    expect: { contains: Je la confirme ? }
  - text: non
    expect: { not_contains: C'est réservé, asking: { form: booking } }
  - text: annuler
    expect: { replies: ["Pas de souci, rien n'est réservé."], asking: null }
