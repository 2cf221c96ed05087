intents:
  browse:
    - show me your teas
    - what do you sell
    - I want to buy some tea
    - I would like to place an order
    - do you have green tea
    - how much is the Earl Grey
    - two tins of Assam please
    - I want to order Sencha
    - do you have Rooibos or anything without caffeine
    - what are your prices
  track:
    - where is my order
    - track my parcel
    - has my order been sent
    - my tea has not arrived
    - what is the status of order 1042
    - when will my order arrive
  person:
    - I want to talk to a person
    - can I speak to someone
    - human please
    - connect me with an agent
    - is there a real person there
    - let me talk to your team
    - I need to cancel my order
    - I have a complaint
  # Questions for the FAQ, which must not be taken for one of the intents above.
  oos:
    - how much is delivery
    - do you ship abroad
    - can I return my tea
    - how can I pay
    - how long does delivery take
    - how long does tea keep
