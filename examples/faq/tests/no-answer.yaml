name: Admits what it does not know, and takes a message
steps:
  - text: who won the world cup
    expect: { contains: do not have an answer, buttons: [Ask the team] }
  - text: ask the team
    expect: { asking: question }
  - text: Could you call me back?
    expect: { vars: { question: "Could you call me back?" }, asking: email }
  - text: it's kim@example.com
  - text: "yes"
    expect: { contains: write to kim@example.com, asking: null }
