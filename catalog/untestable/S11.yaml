S11/Overview: The section only introduces the synopsis.
