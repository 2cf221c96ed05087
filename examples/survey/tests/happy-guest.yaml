name: A happy guest is not asked what went wrong
steps:
  - open: true
    expect: { asking: rating }
  - text: five stars
    expect: { vars: { rating: 5 }, asking: liked }
  - text: the food and the staff
    expect: { asking: recommend }
  - text: yes definitely
    expect: { replies: That was all. Thank you!, vars: { recommend: true }, asking: null }
  - text: hello?
    expect: { contains: Your answers are in, asking: null }
