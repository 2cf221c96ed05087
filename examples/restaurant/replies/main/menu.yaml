- buttons:
    text: '{{ label("menu") }}'
    options:
      - { title: '{{ label("book_button") }}', payload: book }
      - { title: '{{ label("person_button") }}', payload: person }
