S03/Overview: One sentence that points to another section.
