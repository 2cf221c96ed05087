blocks:
  - when: chat_opened
    do:
      - say: Welcome to Leaf and Kettle!
      - reply: menu
  - when: { intent: browse }
    do: [{ reply: our_teas }]
  - when: { intent: track }
    do: [{ reply: track_an_order }]
  - when: { intent: person }
    do: [{ reply: talk_to_us }]
  - when: everything_else
    do:
      - answer_from:
          index: faq
          on_small_talk: [{ say: "{{ answer.text }}" }]
          on_nothing_near:
            - say: Sorry, I do not know that.
            - reply: menu
