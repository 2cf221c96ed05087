# The documents are in documents/. Every setting here is optional.
answer:
  quote_pairs: true
  readable_rows: true
