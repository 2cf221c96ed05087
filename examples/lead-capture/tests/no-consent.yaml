name: A no to being contacted leaves the form incomplete
steps:
  - text: not interested
    expect: { contains: No problem, asking: null }
  - text: can I book a demo?
    expect: { asking: name }
  - text: Sam
  - text: sam at example
    expect: { asking: email }
  - text: sam@example.com
  - text: skip
  - text: skip
  - text: tax
  - text: no thanks
    expect: { not_contains: "Thank you, Sam", asking: { form: lead } }
  - text: cancel
    expect: { replies: No problem. We will not contact you., asking: null }
