S13/Overview: It only says which Apocalypse the synopsis draws on.
