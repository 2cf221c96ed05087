name: A no fetches nobody, and a booking is cancelled by a person
steps:
  - text: "no"
    expect: { contains: All right, handoff: false }
  - text: I want to cancel my table for tomorrow
    expect: { asking: null, handoff: true }
