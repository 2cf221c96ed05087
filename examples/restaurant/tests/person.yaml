name: A person joins in the middle of a booking, which then goes on
steps:
  - text: hello
  - text: Talk to a person
    expect: { handoff: true }
  - wait: 600
    expect: { contains: nobody is free, handoff: false }
  - text: book a table for 3
    expect: { asking: day }
  - text: I want to talk to a person
    expect: { contains: fetch someone, handoff: true }
  - text: Saturday
    state: { handoff: false }
    expect: { vars: { party: 3, day: 2030-01-12 }, asking: time }
