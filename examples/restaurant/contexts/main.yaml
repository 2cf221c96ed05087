blocks:
  - when: chat_opened
    do:
      - say: Welcome to The Fig Tree!
      - reply: menu
  - when: { intent: book }
    do: [{ reply: book_a_table }]
  - when: { intent: person }
    do: [{ reply: talk_to_a_person }]
  - when: { intent: cancel_booking }
    do:
      - say: Our team changes and cancels bookings.
      - reply: talk_to_a_person
  - when: { intent: greeting }
    do: [{ reply: menu }]
  - when: { intent: decline }
    do: [{ say: All right. I am here if you need me. }]
  - when: { intent: thanks }
    do: [{ say: You are welcome! }]
  # French visitors are answered from faq_fr. What the FAQ lacks may be an intent that was nearly understood.
  - when: everything_else
    do:
      - answer_from:
          index: faq
          on_small_talk: [{ say: "{{ answer.text }}" }]
          on_nothing_near:
            - did_you_mean:
                min_confidence: 0.2
                titles:
                  book: Book a table
                  person: Talk to a person
                  cancel_booking: ""
                  decline: ""
                  greeting: ""
                  thanks: ""
                otherwise:
                  - say: Sorry, I do not know that.
                  - reply: menu
