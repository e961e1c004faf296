package org.stockline.planning.allocation;

import java.io.Serializable;

/** Where the search for a goal's penalties stands: before a round, or at its end. */
public sealed interface SearchState extends Serializable permits Round, Allocation {}
