name: Answers a question from the FAQ
steps:
  - open: true
    expect: { contains: Welcome }
  - text: how much is delivery?
    expect: { contains: Delivery is free. }
