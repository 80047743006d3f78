S32::Rules/Overview: The section only points to S05.
