S21/SYNOPSIS: The section is a usage sample whose rules are stated under DESCRIPTION.
S21/The is nativeconv trait: Calling conventions are specific to a platform, and the common ones have only the default.
S21/Refreshing outdated objects: Whether anything is cached, and so whether refresh has an effect, is left to the implementation.
