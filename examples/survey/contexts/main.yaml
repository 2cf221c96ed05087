blocks:
  - when: chat_opened
    do:
      - say: Thank you for staying with us! These few questions take a minute.
      - reply: survey
  - when: { intent: person }
    do:
      - handoff:
          message: One moment, I will fetch someone from reception.
          reason: Asked for a person during the survey
          timeout_minutes: 10
  - when: everything_else
    do:
      - if:
          test: vars.answered
          then:
            - buttons:
                text: Your answers are in, thank you. For anything else, reception can help.
                options:
                  - title: Talk to a person
          else:
            - buttons:
                text: I am only here for our short survey.
                options:
                  - { title: Take the survey, reply: survey }
                  - title: Talk to a person
