description: The welcome, the booking form, and all that a visitor may ask in the middle of it.
blocks:
  - when: chat_opened
    do:
      - say: '{{ label("welcome") }}'
      - reply: menu
  - when: { postback: book }
    do:
      - reply: booking
  - when: { postback: person }
    do:
      - reply: person
  - when: { intent: book }
    do:
      - reply: booking
  - when: { intent: person }
    do:
      - reply: person
  - when: { intent: greeting }
    do:
      - reply: menu
  - when: { intent: thanks }
    do:
      - say: '{{ label("thanks") }}'
  # Each language has its own FAQ. What that cannot answer may be an intent that was nearly understood.
  - when: everything_else
    do:
      - answer_from:
          index: '{{ label("faq_index") }}'
          on_not_found:
            - did_you_mean:
                min_confidence: 0.2
                titles:
                  book: '{{ label("book_button") }}'
                  person: '{{ label("person_button") }}'
                  greeting: ""
                  thanks: ""
                otherwise:
                  - say: '{{ label("unknown") }}'
