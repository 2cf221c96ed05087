format: 1
name: Corner shop
description: An outdoor shop's assistant, with a product carousel, a basket, order tracking and cited answers.
language: en
start: main
fall_back_to_start: true
typed_postbacks: until_replaced
loose_keywords: true
vars: { visits: 0, basket: [] }
widget:
  greeting: Welcome! Ask about our kit, delivery or returns.
  starters:
    - { title: See the range, payload: products/featured }
    - { title: Track an order, payload: main/track }
