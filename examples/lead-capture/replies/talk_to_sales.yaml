title: Talk to sales
do:
  - handoff:
      message: One moment, I will see who is free.
      reason: Wants to talk to sales
      timeout_minutes: 5
      on_timeout:
        - buttons:
            text: Sorry, nobody is free just now. Leave your details, and we will write to you.
            options:
              - { title: Leave my details, reply: get_a_demo }
