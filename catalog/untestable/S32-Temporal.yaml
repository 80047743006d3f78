S32::Temporal/Time and time again: It explains the scope of the design and states no behaviour.
S32::Temporal/FOOTNOTE: It thanks earlier authors.
S32::Temporal: It is the title of the synopsis, with no text of its own.
