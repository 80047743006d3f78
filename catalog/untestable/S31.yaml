S31/Overview: The section states design policy for pragmas and defines none.
