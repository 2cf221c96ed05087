description: What customers ask. Replace these pairs with your own.
language: en
answer:
  readable_rows: true
