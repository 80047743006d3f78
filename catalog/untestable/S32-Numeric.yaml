S32::Numeric: It only lists the types that the synopsis documents.
S32::Numeric/Function Packages: It is a heading with no text.
