intents:
  person:
    - I want to talk to a person
    - can I speak to someone
    - human please
    - connect me with an agent
    - is there a real person there
    - let me talk to your team
    - I would like to leave a message
    - how can I contact you
  # Questions for the FAQ, which must not be taken for a call for a person.
  oos:
    - how much is it for a day
    - can I bring my child
    - is there a deposit
    - I would like to make a booking
    - can someone else pick it up
    - what is the price for one person
    - how can I pay
    - which languages do you speak
    - can I leave my bags with you
    - who is on your team
    - how do I connect to the wifi
