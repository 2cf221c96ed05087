description: What guests ask, in French.
language: fr
