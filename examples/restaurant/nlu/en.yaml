intents:
  book:
    - book a table
    - I want to make a reservation
    - can I reserve a table
    - a table for two please
    - table for 6 on Friday at 7pm
    - do you have a table free tonight
    - we would like to come for dinner tomorrow
    - I'd like to book for lunch on Sunday
    - reservation for three people
  person:
    - I want to talk to a person
    - can I speak to someone
    - human please
    - get me the manager
    - put me through to the staff
    - is there a real person there
  cancel_booking:
    - I need to cancel my reservation
    - cancel my booking
    - can I change my booking
    - move my reservation to another day
    - I want to cancel the table I booked
  decline: ["no", no thanks, not now, maybe later, that is all, I don't want to book]
  greeting: [hello, hi, hey there, good evening, good morning]
  thanks: [thanks, thank you, thank you very much, "great, thanks", cheers]
  # Questions for the FAQ, which must not be taken for a booking or a call for a person.
  oos:
    - do you have vegan options
    - do you have a children's menu
    - can I bring my dog
    - is there parking
    - when are you open
    - can I pay by card
    - what is your address
    - is the chef Italian
    - what is the wine of the day
