/** The entrance: {@link org.stockline.engine.Engine}. */
package org.stockline.engine;
