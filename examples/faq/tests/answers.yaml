# These steps hold for any FAQ. To test your own answers, add a text and what its reply contains.
name: Greets, takes thanks, and offers the team to whoever asks for a person
steps:
  - open: true
    expect: { contains: Ask me a question }
  - text: thanks
    expect: { not_contains: Sorry }
  - text: human please
    expect: { buttons: [Ask the team], asking: null }
