title: Get a demo
do:
  - form:
      name: lead
      fields:
        - { into: name, type: name, label: Name, ask: "Gladly. What is your name?" }
        - { into: email, type: email, label: Email, ask: "Which email address can we reach you at?" }
        - { into: company, label: Company, ask: "Which company are you with?", optional: true }
        - { into: staff, type: people, label: People, ask: "How many people work there?", min: 1, optional: true }
        - into: need
          type: choice
          label: Interest
          ask: What do you most need help with?
          options:
            - { title: Invoices, synonyms: [billing, invoicing] }
            - { title: Payroll, synonyms: [wages, salaries] }
            - { title: Tax, synonyms: [VAT, taxes] }
            - { title: Something else, synonyms: [other, not sure] }
          optional: true
      confirm: |-
        {{ answers }}
        May we contact you about a demo?
      on_cancel:
        - say: No problem. We will not contact you.
  - if:
      test: vars.staff and vars.staff >= 20
      then:
        - say: Thank you, {{ vars.name }}. An account manager will write to {{ vars.email }} to plan a demo for your team.
      else:
        - say: Thank you, {{ vars.name }}. We will write to {{ vars.email }} with times for a 20-minute demo.
