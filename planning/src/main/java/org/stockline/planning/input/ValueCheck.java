package org.stockline.planning.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stockline.api.error.Message;

/**
 * Looks at the distinct values of one column, once a pass has seen them all.
 *
 * @param reading what a cell says, or an empty string if that is nothing of interest
 * @param verdict the warning for those values, if any
 */
record ValueCheck(int place, UnaryOperator<String> reading, Function<List<String>, Optional<Message>> verdict) {}
