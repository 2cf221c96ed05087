title: Talk to a person
do:
  - handoff:
      message: One moment, I will fetch someone.
      reason: Asked for a person
      timeout_minutes: 10
      on_timeout:
        - say: Sorry, nobody is free just now.
