package org.stockline.planning.allocation;

import java.io.Serializable;
import org.stockline.planning.policy.Frontier;

/**
 * The penalties that a round looks at, and how closely.
 *
 * @param low finite; may be 0
 * @param high may be infinite
 */
record PenaltyRange(double low, double high, Frontier.Tolerance tolerance) implements Serializable {}
