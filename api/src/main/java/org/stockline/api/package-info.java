/** Reorder policies, and the steady state that a policy leads to. */
package org.stockline.api;
