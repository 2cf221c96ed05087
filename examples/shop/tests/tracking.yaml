name: Finds an order, and says when there is none
steps:
  - text: where is my order 1043?
    expect: { replies: "Order 1043: being packed." }
  - text: track my parcel
    expect: { asking: order_number }
  - text: it's 7777
    expect: { contains: cannot find order 7777, buttons: [Try another number, Talk to us] }
