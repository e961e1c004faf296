/**
 * A site that a caller's own simulator steps.
 *
 * @since 1.2
 */
package org.stockline.engine.site;
