format: 1
name: Survey
description: Asks for a rating, follows up on a low one, and keeps the answers in Results.
language: en
own_languages_only: true
vars:
  answered: false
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
