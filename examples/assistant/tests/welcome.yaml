name: Welcomes a visitor
steps:
  - open: true
    expect: { contains: Hello }
