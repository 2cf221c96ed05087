blocks:
  - when: chat_opened
    do:
      - say: Hello! What would you like to know?
  - when: everything_else
    do:
      # Files that you upload in this step's form are searched for every message.
      - assistant:
          prompt: assistant
          index: [documents]
