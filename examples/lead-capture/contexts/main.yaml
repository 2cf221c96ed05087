blocks:
  - when: chat_opened
    do:
      - say: Hello! Tally keeps the books for small firms.
      - reply: menu
  - when: { intent: demo }
    do: [{ reply: get_a_demo }]
  - when: { intent: decline }
    do: [{ say: No problem. Ask me anything when you like. }]
  - when: { intent: person }
    do: [{ reply: talk_to_sales }]
  - when: everything_else
    do:
      - answer_from:
          index: faq
          on_small_talk: [{ say: "{{ answer.text }}" }]
          on_nothing_near:
            - say: Sorry, I do not know that, but our team will.
            - reply: menu
