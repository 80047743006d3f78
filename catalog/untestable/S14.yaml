S14/Overview: It only says what the synopsis is about.
