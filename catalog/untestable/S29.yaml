S29/Pending Apocalypse: It lists functions that awaited a design and states no behaviour.
S29/Numeric: It is only a pointer to another synopsis.
S29/Notes: It states the policy for adding and removing functions.
S29/Non-default Functions: It only introduces the sections after it.
