name: A low rating is followed up
steps:
  - open: true
  - text: "9"
    expect: { asking: rating }
  - text: "2"
    expect: { asking: problem }
  - text: The shower was cold and nobody came.
    expect: { vars: { problem: The shower was cold and nobody came. }, asking: liked }
  - text: skip
  - text: not really
    expect: { vars: { recommend: false }, asking: email }
  - text: lee@example.com
    expect: { contains: write to lee@example.com, asking: null }
