- handoff:
    message: '{{ label("fetching") }}'
    reason: Asked for a person
    timeout_minutes: 10
    on_timeout:
      - say: '{{ label("nobody") }}'
