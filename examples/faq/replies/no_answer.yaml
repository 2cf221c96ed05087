title: No answer
do:
  - buttons:
      text: Sorry, I do not have an answer to that. Try other words, or ask our team.
      options:
        - { title: Ask the team, reply: leave_a_message }
