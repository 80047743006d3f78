S21/SYNOPSIS: The section is a usage sample whose rules are stated under DESCRIPTION.
