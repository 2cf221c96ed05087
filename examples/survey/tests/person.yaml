name: Fetches a person when asked
steps:
  - text: I want to talk to a person
    expect: { contains: reception }
