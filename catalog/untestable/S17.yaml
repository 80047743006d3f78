S17/Focus on composability: It argues for a design goal and states no behaviour.
S17/Boundaries between synchronous and asynchronous should be explicit: It argues for a design goal and states no behaviour.
S17/Make the hard things possible: It explains why low-level primitives exist and leaves their behaviour to later sections.
