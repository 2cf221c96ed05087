description: What guests ask, in English.
language: en
