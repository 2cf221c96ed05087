name: Orders a tea from its card, and corrects the amount
steps:
  - text: what do you sell?
  - text: Order Sencha
    expect: { contains: How many tins of Sencha, asking: tins }
  - text: two
  - text: how much is delivery?
    expect: { contains: Delivery is free, asking: name }
  - text: Ana Ruiz
  - text: 12 Mill Lane, Leeds LS1 4AB
  - text: ana@example.com
    expect: { contains: "Total: £17.00" }
  - text: no, make it 3 tins
    expect: { contains: "Total: £25.50" }
  - text: "yes"
    expect: { contains: payment link to ana@example.com, asking: null }
