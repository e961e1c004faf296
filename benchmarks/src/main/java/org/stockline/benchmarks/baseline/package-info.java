/** What Stockline is measured against: each job as an engineer would write it without Stockline. */
@NullMarked
package org.stockline.benchmarks.baseline;

import org.jspecify.annotations.NullMarked;
