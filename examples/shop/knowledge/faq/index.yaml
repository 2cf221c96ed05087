description: Delivery, payment and returns.
language: en
