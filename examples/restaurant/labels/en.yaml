welcome: Welcome to The Fig Tree!
menu: I can book you a table, or answer a question about the restaurant.
book_button: Book a table
person_button: Talk to a person
ask_party: For how many people?
ask_day: Which day?
ask_time: At what time? We seat from noon to 10 pm.
ask_seat: Where would you like to sit?
ask_name: Under what name?
party: people
day: day
time: time
seat: table
name: name
inside: Inside
terrace: Terrace
read_back: |-
  Here is your booking:
  {{ answers }}
  Shall I book it?
booked: Booked, {{ vars.name }}. See you on {{ vars.day | date("full") }} at {{ vars.time | time }}.
not_booked: No problem, nothing is booked.
fetching: One moment, I will fetch someone.
nobody: Sorry, nobody is free just now.
thanks: You are welcome!
unknown: Sorry, I do not know that. I can book a table, or fetch a person.
faq_index: faq_en
