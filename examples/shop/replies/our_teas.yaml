title: Our teas
do:
  - carousel:
      text: Each tin holds 100 g.
      table: teas
      into: tea
      cards:
        - title: "{{ row.name }}"
          subtitle: '{{ row.price | money("GBP") }} · {{ row.description }}'
          image: "{{ row.picture }}"
          buttons:
            - { title: "Order {{ row.name }}", reply: order }
