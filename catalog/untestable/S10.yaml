S10/Overview: The section only introduces the synopsis.
S10/Autoloading: The CANDO autoloader was abandoned and is in neither roast nor the Raku docs.
