S19/Metasyntactic Options: Passing options to compiler components through %*META-ARGS was abandoned and is in neither roast nor the Raku docs.
S19/References: The section is a list of links.
S19/Notes: The section lists open design questions.
