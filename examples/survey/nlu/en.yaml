intents:
  person:
    - I want to talk to a person
    - can I speak to someone
    - human please
    - connect me with an agent
    - is there a real person there
    - let me talk to your team
    - Talk to a person
    - put me through to reception
  # Answers to the survey, which must not be taken for a call for a person.
  oos:
    - the person at reception was rude
    - nobody answered the phone
    - someone was noisy all night
    - the staff were lovely
    - the room was cold
    - I had to talk to three people to get a towel
