name: Does not invent an answer from documents that lack it
steps:
  - text: How many moons does Neptune have?
    expect: { status: not_found_in_context }
