S32::Containers/PairMap: The type was abandoned, and neither roast nor the docs mention it.
