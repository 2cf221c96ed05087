name: A no does not book, and cancel leaves the form
steps:
  - open: true
    expect: { contains: Welcome }
  - text: Book a table
    expect: { asking: party }
  - text: "20"
    expect: { contains: "12", asking: party }
  - text: 2 people on Friday at 7, the name is Sam
    expect: { vars: { party: 2, time: "19:00", name: Sam }, asking: seat }
  - text: skip
    expect: { contains: Shall I book it?, not_contains: "Table:" }
  - text: no, don't book it
    expect: { not_contains: "Booked,", asking: { form: booking } }
  - text: cancel
    expect: { replies: ["No problem, nothing is booked."], asking: null }
