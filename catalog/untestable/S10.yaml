S10/Overview: The section only introduces the synopsis.
