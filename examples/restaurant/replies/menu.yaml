title: Menu
do:
  - buttons:
      text: I can book you a table, or answer a question about the restaurant.
      options:
        - { title: Book a table, reply: book_a_table }
        - { title: Talk to a person, reply: talk_to_a_person }
