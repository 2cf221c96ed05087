title: Leave a message
do:
  - form:
      name: message
      fields:
        - { into: question, label: Question, ask: "What is your question for our team?" }
        - { into: email, type: email, label: Email, ask: "Which email address should they reply to?" }
      confirm: |-
        {{ answers }}
        Shall I send this?
      on_cancel:
        - say: All right, nothing was sent.
  - say: Sent. Our team will write to {{ vars.email }} within one working day.
