name: Books in French, with several answers at once, a question and a correction
steps:
  - text: une table pour 4 demain à 20h
    locale: fr
    expect: { vars: { party: 4, day: 2030-01-08, time: "20:00" }, asking: seat }
  - text: y a-t-il un parking ?
    expect: { contains: Un parking public, asking: seat }
  - text: en terrasse
    expect: { vars: { seat: terrace }, asking: name }
  - text: je m'appelle Léa Martin
    expect: { contains: Léa Martin, asking: { field: null } }
  - text: non, plutôt 21h
    expect: { vars: { party: 4, time: "21:00" }, asking: { field: null } }
  - text: oui
    expect: { contains: "C'est réservé, Léa Martin", asking: null }
