intents:
  demo:
    - I would like a demo
    - can I book a demo
    - show me how it works
    - I am interested
    - sign me up
    - please contact me
    - I want a quote
    - yes please
  decline: ["no", no thanks, not now, I am not interested, just looking, maybe later]
  person:
    - I want to talk to a person
    - can I speak to someone
    - human please
    - connect me with an agent
    - is there a real person there
    - let me talk to your team
    - I need a salesperson
  # Questions for the FAQ, which must not be taken for one of the intents above.
  oos:
    - how much does it cost
    - can I try it for free
    - does it work with my bank
    - can I cancel
    - is my data safe
