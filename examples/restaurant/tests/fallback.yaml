name: Answers from the FAQ, offers what was nearly understood, and admits the rest
steps:
  - text: are dogs allowed?
    expect: { contains: Dogs are welcome, cites: faq.csv }
  - text: what is the capital of Peru
    expect: { status: not_found_in_context, contains: I do not know that }
  - text: somebody real
    expect: { buttons: [Talk to a person, Something else] }
