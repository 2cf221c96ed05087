blocks:
  - when: chat_opened
    do: [{ say: "Hello! Ask me a question, and I will look up the answer." }]
  - when: { intent: person }
    do:
      # A question can sound like a call for a person, so the FAQ is tried first, and the form waits for a click.
      - answer_from:
          index: faq
          on_not_found:
            - buttons:
                text: I can pass a message to our team.
                options:
                  - { title: Ask the team, reply: leave_a_message }
  - when: everything_else
    do:
      - answer_from:
          index: faq
          on_small_talk: [{ say: "{{ answer.text }}" }]
          on_nothing_near: [{ reply: no_answer }]
