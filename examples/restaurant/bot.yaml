format: 1
name: Restaurant
description: Books tables with a form, in English and French, and answers questions on the way from an FAQ.
language: en
country: FR
time_zone: Europe/Paris
start: main
fall_back_to_start: true
typed_postbacks: until_replaced
loose_keywords: true
