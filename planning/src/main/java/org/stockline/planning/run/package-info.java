/** One run from tables to files: it joins the readers, the pipeline and the writers. */
package org.stockline.planning.run;
