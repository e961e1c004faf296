/** The benchmarks, and the table of their ratios. */
@NullMarked
package org.stockline.benchmarks;

import org.jspecify.annotations.NullMarked;
