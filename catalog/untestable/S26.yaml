S26/Comments as category markers: It tells a renderer what to do, and changes nothing that a program can see.
S26/Alias placements: The Pod of 6.d never had it, and neither roast nor the Pod page of the Raku docs states it.
S26/Aliases: The Pod of 6.d never had it, and neither roast nor the Pod page of the Raku docs states it.
S26/Macro aliases: The Pod of 6.d never had it, and neither roast nor the Pod page of the Raku docs states it.
S26/Contextual aliases: The Pod of 6.d never had it, and neither roast nor the Pod page of the Raku docs states it.
S26/Module-defined formatting codes: The Pod of 6.d never had it, and neither roast nor the Pod page of the Raku docs states it.
S26/Encoding: The Pod of 6.d never had it, and neither roast nor the Pod page of the Raku docs states it.
S26/Blocks: It is a summary table of what earlier sections state.
S26/How Pod is parsed and processed/Formatting codes: It is a summary table of what earlier sections state.
S26/Directives: It is a summary table of what earlier sections state.
