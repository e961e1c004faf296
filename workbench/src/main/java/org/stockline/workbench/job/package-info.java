/** Long work, with progress and a way to stop it. */
package org.stockline.workbench.job;
