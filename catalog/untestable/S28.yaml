S28/Introduction: The section only explains how to read the synopsis.
S28/NOT YET DEFINED: The section lists names that were still waiting for a design.
S28/Overview: It is a heading with no text of its own.
