name: Answers a button and a question in other words
steps:
  - open: true
    expect: { contains: Ask me anything }
  - text: When are you open?
    expect: { replies: We are open every day from 8 am to 7 pm. }
  - text: do helmets come with the bike
    expect: { contains: Every bike comes with a helmet }
  - text: thanks
    expect: { not_contains: Sorry }
