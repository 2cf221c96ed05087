title: Menu
do:
  - buttons:
      text: Would you like to see it at work? You can also just ask me a question.
      options:
        - { title: Get a demo, reply: get_a_demo }
        - { title: Talk to sales, reply: talk_to_sales }
