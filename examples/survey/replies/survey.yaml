title: Survey
do:
  - form:
      name: survey
      fields:
        - into: rating
          type: rating
          label: Rating
          ask: How was your stay, from 1 (poor) to 5 (excellent)?
          retry: Please put that as a number from 1 to 5.
        - into: problem
          label: What went wrong
          ask: Sorry to hear that. What went wrong?
          if: vars.rating <= 3
          optional: true
        - into: liked
          type: choice
          label: Liked
          ask: What did you like? Choose any.
          options:
            - { title: The room, synonyms: [bed, view] }
            - { title: The staff, synonyms: [service, people] }
            - { title: Breakfast, synonyms: [food] }
            - { title: The location, synonyms: [area] }
          multiple: true
          optional: true
        - { into: recommend, type: yes_no, label: Would recommend, ask: "Would you recommend us to a friend?", optional: true }
        - into: email
          type: email
          label: Email
          ask: If you would like our manager to follow up, what is your email address?
          if: vars.rating <= 3
          optional: true
      on_cancel:
        - say: No problem. Have a good day!
  - set: { answered: true }
  - if:
      test: vars.email
      then: [{ say: "Thank you for telling us. Our manager will write to {{ vars.email }}." }]
      else: [{ say: That was all. Thank you! }]
