S21/SYNOPSIS: The section is a usage sample whose rules are stated under DESCRIPTION.
S21/DESCRIPTION: It states the aims of the design and what it leaves out.
S21/Miscellaneous helper functions: It is a heading with no text of its own.
S21/The is nativeconv trait: Calling conventions are specific to a platform, and the common ones have only the default.
S21/Refreshing outdated objects: Whether anything is cached, and so whether refresh has an effect, is left to the implementation.
