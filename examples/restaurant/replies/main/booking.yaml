- form:
    name: booking
    fields:
      - into: party
        type: people
        ask: '{{ label("ask_party") }}'
        label: '{{ label("party") }}'
        max: 12
      - into: day
        type: date
        ask: '{{ label("ask_day") }}'
        label: '{{ label("day") }}'
        future: true
      - into: time
        type: time
        ask: '{{ label("ask_time") }}'
        label: '{{ label("time") }}'
        min: "12:00"
        max: "22:00"
        future: true
      - into: seat
        type: choice
        ask: '{{ label("ask_seat") }}'
        label: '{{ label("seat") }}'
        options:
          - { title: '{{ label("inside") }}', value: inside, synonyms: [indoors, dedans, intérieur] }
          - { title: '{{ label("terrace") }}', value: terrace, synonyms: [outside, dehors] }
        optional: true
      - into: name
        type: name
        ask: '{{ label("ask_name") }}'
        label: '{{ label("name") }}'
    confirm: '{{ label("read_back", answers=answers) }}'
    on_cancel:
      - say: '{{ label("not_booked") }}'
- say: '{{ label("booked") }}'
