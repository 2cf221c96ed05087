name: Answers from the handbook, or declines
steps:
  - text: can I send back boots I wore once?
    expect:
      status: found_in_context
      cites: returns.md
      contains: indoors
      supported: true
  - text: what is the capital of Peru
    expect: { status: not_found_in_context, cites: [] }
