S32::Exception/Related types: It is a heading with no text.
