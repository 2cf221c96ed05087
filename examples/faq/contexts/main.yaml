blocks:
  - when: chat_opened
    do:
      # A button that leads nowhere sends its title, which the FAQ then answers.
      - quick_replies:
          text: Hello! Ask me anything about Spoke bike rental.
          options:
            - title: How much does it cost?
            - title: When are you open?
            - title: Do I need to book?
  - when: { intent: person }
    do: [{ reply: leave_a_message }]
  - when: everything_else
    do:
      - answer_from:
          index: faq
          on_small_talk: [{ say: "{{ answer.text }}" }]
          on_nothing_near: [{ reply: no_answer }]
