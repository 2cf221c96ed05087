name: Fetches a person when asked
steps:
  - text: can I speak to someone
    expect: { contains: fetch someone }
