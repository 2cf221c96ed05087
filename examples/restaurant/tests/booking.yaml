name: Books with several answers at once, a question in the middle and a correction
steps:
  - text: a table for 4 tomorrow at 8pm
    expect: { vars: { party: 4, day: 2030-01-08, time: "20:00" }, asking: seat }
  - text: do you have vegan options?
    expect: { contains: a dessert are vegan, asking: seat }
  - text: outside please
    expect: { vars: { seat: terrace }, asking: name }
  - text: I'm Ana Ruiz
    expect: { contains: "Name: Ana Ruiz", asking: { field: null } }
  - text: no, make it 5 people
    expect: { contains: "People: 5", asking: { field: null } }
  - text: "yes"
    expect: { contains: "Booked, Ana Ruiz", asking: null }
  - text: thank you
    expect: { replies: You are welcome! }
