S24/SYNOPSIS: The section is a usage sample whose rules are stated in the sections after it.
