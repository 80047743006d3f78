S29/Pending Apocalypse: It lists functions that awaited a design and states no behaviour.
S29/Numeric: It is only a pointer to another synopsis.
