S32::Temporal/Time and time again: It explains the scope of the design and states no behaviour.
S32::Temporal/FOOTNOTE: It thanks earlier authors.
