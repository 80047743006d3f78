S27: The synopsis is a code of conduct for the community.
