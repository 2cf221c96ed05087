format: 1
name: Tea shop
description: Shows products from a table, takes orders and looks them up.
language: en
own_languages_only: true
start: main
fall_back_to_start: true
typed_postbacks: until_replaced
loose_keywords: true
careful_intents: true
numbers_in_text: true
cancel_waiting: true
fits: []
web:
  citations: passages
