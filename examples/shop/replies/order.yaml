title: Order
do:
  - lookup: { table: teas, into: teas }
  - set: { product: "{{ vars.tea.name }}" }
  - form:
      name: order
      fields:
        # It keeps the tea of the card that was tapped, and puts it into Results.
        - into: product
          type: choice
          label: Tea
          ask: Which tea?
          options: [{ title: "{{ item.name }}", each: vars.teas }]
          prefill: true
        - { into: tins, type: number, label: Tins, ask: "How many tins of {{ vars.product }}?", min: 1, max: 20, whole: true }
        - { into: name, type: name, label: Name, ask: "Who is it for?" }
        - { into: address, label: Address, ask: "What is the full delivery address?", min_length: 10 }
        - { into: email, type: email, label: Email, ask: "Which email address shall we send the payment link to?" }
      confirm: |-
        {{ answers }}
        Total: {{ (vars.tins * (vars.teas | selectattr("name", "eq", vars.product) | first).price) | money("GBP") }}
        Shall I place the order?
      on_cancel:
        - say: No problem, nothing was ordered.
  - say: Thank you, {{ vars.name }}. We will send a payment link to {{ vars.email }}, and post your tea once it is paid.
