S32::IO/Overview: It introduces the synopsis and states no behaviour.
S32::IO/.contents: It is a heading with no text.
S32::IO/IO::ACL: It sketches a conjectural class that never entered the language.
S32::IO/Unix: It is a heading with no text.
S32::IO/IO::POSIX: It sketches a conjectural role that never entered the language.
S32::IO/Unfilled: It lists names that were never described, apart from prompt, which has a section of its own.
S32::IO/IO::Streamable: It describes an abandoned role that never entered the language.
S32::IO/IO::Readable::Encoded: It describes an abandoned role that never entered the language.
S32::IO/dd(): The Raku docs describe dd as a debugging aid of Rakudo and no part of the language.
