title: Book a table
do:
  - form:
      name: booking
      fields:
        - { into: party, type: people, label: People, ask: "For how many people?", max: 12 }
        - { into: day, type: date, label: Day, ask: "Which day?", future: true }
        - into: time
          type: time
          label: Time
          ask: At what time? We seat from noon to 10 pm.
          min: "12:00"
          max: "22:00"
          future: true
        - into: seat
          type: choice
          label: Table
          ask: Where would you like to sit?
          options:
            - { title: Inside, value: inside, synonyms: [indoors] }
            - { title: Terrace, value: terrace, synonyms: [outside] }
          optional: true
        - { into: name, type: name, label: Name, ask: "Under what name?" }
      confirm: |-
        Here is your booking:
        {{ answers }}
        Shall I book it?
      on_cancel:
        - say: No problem, nothing is booked.
  - say: Booked, {{ vars.name }}. See you on {{ vars.day | date("full") }} at {{ vars.time | time }}.
