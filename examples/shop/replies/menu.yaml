title: Menu
do:
  - buttons:
      text: Choose below, or ask me about delivery, payment and returns.
      options:
        - { title: See our teas, reply: our_teas }
        - { title: Track an order, reply: track_an_order }
        - { title: Talk to us, reply: talk_to_us }
