description: What people ask before they buy.
language: en
