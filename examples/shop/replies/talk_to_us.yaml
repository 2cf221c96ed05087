title: Talk to us
do:
  - handoff:
      message: One moment, I will fetch someone.
      reason: Asked for a person
      timeout_minutes: 10
