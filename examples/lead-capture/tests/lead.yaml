name: Takes a lead who gives two answers at once and asks about the price
steps:
  - open: true
  - text: Get a demo
  - text: I'm Ana Ruiz, ana@example.com
    expect: { vars: { name: Ana Ruiz, email: ana@example.com }, asking: company }
  - text: how much does it cost?
    expect: { contains: £19 a month, asking: company }
  - text: Ruiz Joinery
  - text: about 25
  - text: wages mostly
    expect: { vars: { company: Ruiz Joinery, staff: 25, need: Payroll } }
  - text: "yes"
    expect: { contains: An account manager, asking: null }
