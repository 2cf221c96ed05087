format: 1
name: Help desk
description: Answers from a table of questions, and passes on what it does not know.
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
