title: Track an order
do:
  - question:
      into: order_number
      type: number
      whole: true
      ask: What is the order number? It is in our email, and looks like 1042.
      on_cancel:
        - say: All right.
  - lookup: { table: orders, where: { number: "{{ vars.order_number }}" }, first: true, into: order }
  - if:
      test: vars.order
      then:
        - say: "Order {{ vars.order.number }}: {{ vars.order.status }}."
      else:
        - buttons:
            text: I cannot find order {{ vars.order_number }}.
            options:
              - { title: Try another number, reply: track_an_order }
              - { title: Talk to us, reply: talk_to_us }
