S01: The synopsis describes the project and its documents and states no rule of the language.
