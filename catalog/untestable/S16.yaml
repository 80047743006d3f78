S16/Interplay between Roles and Classes: It only permits an implementation to cache, which no program can observe.
