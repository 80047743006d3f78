S28/Introduction: The section only explains how to read the synopsis.
S28/NOT YET DEFINED: The section lists names that were still waiting for a design.
