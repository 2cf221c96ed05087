format: 1
name: Restaurant
description: Books tables in English and French, and answers questions on the way.
language: en
own_languages_only: true
country: FR
time_zone: Europe/Paris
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
